<?php

namespace App\Http;

use Illuminate\Foundation\Http\FormRequest;

class StorePost extends FormRequest
{
    public function rules(): array
    {
        return [
            'title' => 'required|string',
            'kind' => 'required|in:note,review',
            'stars' => 'required_if:kind,review|nullable|integer',
            'terms' => 'accepted',
            'cover' => 'nullable|image',
            'author.name' => 'required|string',
            'links' => 'present|array',
            'links.*.url' => 'required|url',
            'links.*.tags.*' => 'string',
            'settings' => 'array',
            'anything' => 'required',
            'note' => 'max:9',
            'role' => 'prohibited',
            'id' => 'missing',
        ];
    }
}
