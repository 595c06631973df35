<?php

namespace Ziggy\Laravel\Tests\Feature\Blade;

use Illuminate\Mail\Mailable;
use Illuminate\Support\Facades\Blade;
use Illuminate\Support\Facades\Mail;
use PHPUnit\Framework\Attributes\TestWith;
use Ziggy\Laravel\Tests\Support\TestCase;

/** One request may render several documents, and each needs its own route(). */
class DocumentsTest extends TestCase
{
    private const VIEWS = [
        'whole' => '<html><head>@routes</head><body>{!! $slot ?? "" !!} @routes</body></html>',
        'layout' => "<!DOCTYPE html>\n<body>@yield('content') {{ \$slot ?? '' }}</body>",
        'components/layout' => "@include('layout')",
        'section' => "@extends('layout') @section('content') @routes @routes @endsection",
        'slot' => '<x-layout> @routes @routes </x-layout>',
        'header' => '<html><head>@routes</head><body>',
        'halves' => "@include('header') @include('footer')",
        'footer' => '@routes</body></html>',
        'part' => '<p>@routes</p>',
        'markdown' => "<x-mail::message>\n@routes\n</x-mail::message>",
    ];

    protected function setUp(): void
    {
        parent::setUp();

        $this->project
            ->write('node_modules/ziggy-js/dist/route.iife.js', 'var route=1;')
            // Blade's components ask it for the app's namespace.
            ->write('composer.json', '{"autoload":{"psr-4":{"App\\\\":"app/"}}}');

        foreach (self::VIEWS as $name => $source) {
            $this->project->write("resources/views/{$name}.blade.php", $source);
        }
    }

    public function test_an_earlier_document_leaves_the_next_its_script(): void
    {
        foreach (['whole', 'section', 'slot'] as $earlier) {
            foreach (['whole', 'section', 'slot'] as $page) {
                $this->assertIsOnePage(view($earlier)->render());
                $this->assertIsOnePage(view($page)->render());
            }
        }

        $this->assertIsOnePage(view('halves')->render());
    }

    #[TestWith(['view', 'whole'])]
    #[TestWith(['markdown', 'markdown'])]
    public function test_a_mail_does_too(string $kind, string $view): void
    {
        config(['mail.default' => 'array', 'mail.mailers.array.transport' => 'array']);

        Mail::send((new Mailable)->from('a@app.test')->to('b@app.test')->{$kind}($view));

        $this->assertIsOnePage(view('whole')->render());
    }

    public function test_a_document_that_is_rendered_in_the_middle_of_another_stands_apart(): void
    {
        $pdf = null;
        $print = function () use (&$pdf) {
            $pdf = view('whole')->render();
        };

        $this->assertIsOnePage(Blade::render('<html> @routes @php($print()) @routes </html>', compact('print')));
        $this->assertIsOnePage($pdf);
    }

    public function test_parts_that_are_rendered_one_by_one_are_one_page(): void
    {
        $this->assertIsOnePage(Blade::render('<html>{!! $part !!} @routes</html>', ['part' => view('part')->render()]));
        $this->assertIsOnePage(view('header')->render().view('footer')->render());
    }

    private function assertIsOnePage(string $html): void
    {
        preg_match_all('/"ziggy:\d"|const \w+=(?={["}])|var route=1/', str_replace('const blocks=', '', $html), $found);

        $this->assertSame(['"ziggy:1"', 'const Ziggy=', 'var route=1', '"ziggy:2"', 'const routes='], $found[0]);
    }
}
