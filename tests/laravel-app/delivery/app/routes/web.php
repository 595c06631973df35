<?php

use App\Counter;
use App\FlagGenerator;
use Illuminate\Http\Request;
use Illuminate\Support\Facades\Blade;
use Illuminate\Support\Facades\Route;
use Illuminate\Support\Facades\URL;
use Illuminate\Support\Facades\Vite;
use Livewire\Livewire;

Route::get('{team}/home', fn () => '')->name('home');
Route::get('red', fn () => '')->name('red.index');
Route::get('blue', fn () => '')->name('blue.index');

// Laravel tries these in this order. JavaScript would put the numeric name first.
Route::get('items/new', fn () => '')->name('numbered.create');
Route::get('items/{item}', fn () => '')->name('7');
Route::get('items/{item}/{tab?}', fn () => '')->name('numbered.tab');

if (env('NEXT_DEPLOY')) {
    Route::get('red/added', fn () => '')->name('red.added');
}

// nginx would look for Livewire's own address, which ends in .js, on disk.
Livewire::setScriptRoute(fn ($handle) => Route::get('livewire-script', $handle));
Route::get('route-script', fn () => response()->file(config('ziggy.route-function-path'), ['Content-Type' => 'text/javascript']));
Route::get('turbo', fn () => response()->file(env('TURBO_SCRIPT'), ['Content-Type' => 'text/javascript']));

// One `@routes` for each of the groups, by default under a policy that asks for the nonce.
Route::get('page', function (Request $request) {
    URL::defaults(['team' => $request->query('team', 'red'), ...$request->only('note')]);

    // Turbo needs a nonce that lasts for the session.
    $nonce = Vite::useCspNonce($request->query('library') === 'turbo' ? 'lasting' : null);

    if ($formatter = $request->query('formatter')) {
        config(['ziggy.output' => (require base_path('formatters.php'))[$formatter]]);
    }

    return response()
        ->view('page', [
            'library' => $request->query('library'),
            'place' => $request->query('place', 'head'),
            'modes' => explode(',', $request->query('mode')),
            'groups' => explode(',', $request->query('groups', 'shared,red')),
        ])
        ->header('Content-Security-Policy', 'script-src '.str_replace('nonce', "nonce-{$nonce}", $request->query('policy', "'nonce'")));
});

Livewire::component('counter', Counter::class);
Route::get('digits/{number}', fn () => '')->where('number', '\d+\$1')->name('digits');

Route::get('component', function (Request $request) {
    URL::defaults(['team' => 'red']);

    return view('component', $request->only('mode', 'place'));
});

Route::get('late-part', fn () => Blade::render("<html><body>@routes('red')</body></html>").Blade::render("@routes('blue')"));

Route::get('subclass', fn () => (new FlagGenerator)->generate());

Route::any('{path}', fn () => 'catch-all')->where('path', '.*');
