<?php

namespace Ziggy\Laravel\Tests\Feature;

use PHPUnit\Framework\Attributes\DataProvider;
use Ziggy\Laravel\Tests\Fixtures\Models\Status;
use Ziggy\Laravel\Tests\Support\TestCase;
use Ziggy\Laravel\Ziggy;

class FilteringTest extends TestCase
{
    private const ALL = ['home', 'posts.index', 'posts.show', 'admin.home', 'admin.login'];

    private const GROUPS = [
        'admin' => ['admin.*'],
        'reading' => ['posts.*', '!posts.index'],
        'public' => ['!admin.*'],
        'nested' => ['one' => 'home'],
        'empty' => [],
        'draft' => ['home'],
    ];

    protected function setUp(): void
    {
        parent::setUp();

        $this->registerRoutes(...self::ALL);
    }

    public static function filters(): array
    {
        return [
            'nothing' => [[], null, self::ALL],
            'only' => [['only' => ['home', 'posts.*']], null, ['home', 'posts.index', 'posts.show']],
            'only, as a string' => [['only' => '*.home'], null, ['admin.home']],
            'only, with an exception' => [['only' => ['posts.*', '!*.show']], null, ['posts.index']],
            'only, all negated' => [['only' => ['!posts.*', '!home']], null, ['admin.home', 'admin.login']],
            'a dot is no wildcard' => [['only' => ['ho.e']], null, []],
            'except' => [['except' => ['admin.*', 'home']], null, ['posts.index', 'posts.show']],
            'except, with an exception' => [['except' => ['*.*', '!admin.login']], null, ['home', 'admin.login']],
            'except, all negated' => [['except' => ['!*.*']], null, ['home']],
            'an empty only is unset' => [['only' => [], 'except' => ['*.*']], null, ['home']],
            'a group' => [[], 'reading', ['posts.show']],
            'a negated group' => [[], 'public', ['home', 'posts.index', 'posts.show']],
            'a nested group' => [[], 'nested.one', ['home']],
            'an empty group' => [[], 'empty', []],
            'groups' => [[], ['admin', 'reading'], ['posts.show', 'admin.home', 'admin.login']],
            'no groups' => [['only' => ['home']], [], ['home']],
            'except, with commas' => [['except' => 'admin.*, home'], null, ['posts.index', 'posts.show']],
            'except, as a collection' => [['except' => collect(['*.*'])], null, ['home']],
            'except, with an enum' => [['except' => ['*.*', Status::Draft]], null, ['home']],
            'groups, with commas' => [[], 'admin,reading', ['posts.show', 'admin.home', 'admin.login']],
            'groups, as a collection' => [[], collect(['reading']), ['posts.show']],
            'groups, as the text of a collection' => [[], (string) collect(['reading']), ['posts.show']],
            'groups, nested' => [[], [['reading']], ['posts.show']],
            'a group, as an enum' => [[], Status::Draft, ['home']],
            'a group outranks only' => [['only' => ['home']], 'admin', ['admin.home', 'admin.login']],
            'a group outranks except' => [['except' => ['admin.*']], 'admin', ['admin.home', 'admin.login']],
        ];
    }

    #[DataProvider('filters')]
    public function test_it_filters_quietly(array $config, mixed $group, array $names): void
    {
        config(['ziggy' => [...$config, 'groups' => self::GROUPS]]);

        $this->assertSame($names, $this->names(new Ziggy($group)));
        $this->assertSame('', $this->logged());
    }

    public static function mistakes(): array
    {
        return [
            'only and except' => [['only' => ['home'], 'except' => ['admin.*']], null, self::ALL, 'both `only` and `except`'],
            'whitelist' => [['whitelist' => ['posts.*']], null, ['posts.index', 'posts.show'], 'rename it to `only`'],
            'blacklist' => [['blacklist' => ['*.*']], null, ['home'], 'rename it to `except`'],
            'blacklist beside only' => [['only' => ['posts.*'], 'blacklist' => ['*.show']], null, ['posts.index'], '`blacklist`'],
            'whitelist beside except' => [['except' => ['*.show'], 'whitelist' => ['posts.*']], null, ['posts.index'], '`whitelist`'],
            'a misspelt key' => [['excpet' => ['home']], null, self::ALL, 'Did you mean `except`?'],
            'an unknown group' => [['only' => ['home']], 'admn', ['home'], "no group 'admn'"],
            'an unknown group in a list' => [['except' => ['*.*']], ['admn'], ['home'], "no group 'admn'"],
            'beside a known group' => [[], ['reading', 'admn'], ['posts.show'], "no group 'admn'"],
        ];
    }

    #[DataProvider('mistakes')]
    public function test_it_warns_once(array $config, array|string|null $group, array $names, string $warning): void
    {
        config(['ziggy' => [...$config, 'groups' => self::GROUPS]]);
        $ziggy = new Ziggy($group);
        $ziggy->toJson();

        $this->assertSame($names, $this->names($ziggy));
        $this->assertSame(1, substr_count($this->logged(), 'WARNING'));
        $this->assertStringContainsString($warning, $this->logged());
    }

    public function test_filter_narrows_one_instance_within_the_config(): void
    {
        config(['ziggy.except' => ['admin.home']]);

        $this->assertSame(['admin.login'], $this->names((new Ziggy)->filter(['admin.*', 'home'])->filter('home', false)));
        $this->assertSame(['home', 'posts.index', 'posts.show', 'admin.login'], $this->names());
    }

    public function test_filter_takes_a_collection(): void
    {
        $this->assertSame(['home'], $this->names((new Ziggy)->filter(collect(['x' => 'admin.*', 'posts.*']), false)));
        $this->assertSame([], $this->names((new Ziggy)->filter(collect())));
    }

    public function test_filter_keeps_nothing_for_a_missing_name_and_refuses_what_is_no_name(): void
    {
        $this->assertSame([], $this->names((new Ziggy)->filter([null, false])));

        $this->expectExceptionMessage('a filter must be a string or a list of strings, but it holds Closure');
        (new Ziggy)->filter([fn () => true], false);
    }

    public function test_groups_of_the_wrong_kind_are_refused(): void
    {
        config(['ziggy.groups' => 'admin.*']);

        $this->expectExceptionMessage('`groups` in config/ziggy.php must be an array of lists');
        (new Ziggy('admin'))->toArray();
    }

    public function test_a_pattern_of_the_wrong_kind_is_named(): void
    {
        config(['ziggy.groups.admin' => [true]]);

        $this->expectExceptionMessage('`groups.admin` in config/ziggy.php must be a list of strings, but it holds true');
        (new Ziggy('admin'))->toArray();
    }
}
