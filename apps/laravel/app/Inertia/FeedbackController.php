<?php

declare(strict_types=1);

namespace App\Inertia;

use Illuminate\Http\RedirectResponse;
use Inertia\Inertia;
use Inertia\Response;

final class FeedbackController
{
    public function create(): Response
    {
        return Inertia::render('Feedback');
    }

    public function store(SendFeedback $request): RedirectResponse
    {
        return back()->with('status', "Thank you for the {$request->validated('topic')}");
    }
}
