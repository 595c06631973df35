<?php

declare(strict_types=1);

namespace App\Inertia;

use Illuminate\Foundation\Http\FormRequest;

/** These rules are the type of the form in resources/inertia/vue/pages/Feedback.vue. */
final class SendFeedback extends FormRequest
{
    /** @return array<string, string> */
    public function rules(): array
    {
        return [
            'topic' => 'required|in:praise,bug',
            'message' => 'required|string|max:500',
            'stars' => 'nullable|integer|between:1,5',
        ];
    }
}
