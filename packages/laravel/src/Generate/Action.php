<?php

declare(strict_types=1);

namespace Ziggy\Laravel\Generate;

use Closure;
use Illuminate\Routing\Route;
use Illuminate\Routing\RouteAction;
use Illuminate\Support\Str;
use Laravel\Folio\FolioRoutes;
use ReflectionClass;
use ReflectionFunction;
use ReflectionFunctionAbstract;
use ReflectionMethod;
use Throwable;
use Ziggy\Laravel\Routes\FolioPages;
use Ziggy\Laravel\Routes\MatchingOrder;

/**
 * The code that answers a route: a controller's method, a closure or a Folio page.
 *
 * @internal
 */
final class Action
{
    private function __construct(public readonly ?Route $route, private ?string $page = null) {}

    /** @return array<self> By route name. */
    public static function all(): array
    {
        $actions = [];

        foreach (MatchingOrder::namedRoutes(app('router')->getRoutes()) as $named) {
            if ($named['linked']) {
                $actions[$named['name']] = new self($named['route']);
            }
        }

        // The export has warned of a page that throws.
        $pages = FolioPages::installed() ? rescue(fn () => app(FolioRoutes::class)->routes(), [], false) : [];

        return $actions + array_map(fn (array $page) => new self(null, realpath(base_path($page['path'])) ?: $page['path']), $pages);
    }

    /** It has no line number, so that an edit to the code does not change it. */
    public function label(): string
    {
        $controller = $this->controller();

        return match (true) {
            $this->page !== null => Paths::relative(base_path(), $this->page),
            $controller === null => 'Closure',
            default => Str::before($controller, "\0").($this->method() === '__invoke' ? '' : "@{$this->method()}"),
        };
    }

    /** @return array{file: string, line: int}|null */
    public function place(): ?array
    {
        if ($this->page !== null) {
            return ['file' => $this->page, 'line' => 1];
        }

        try {
            $code = $this->function();
            $controller = $this->controller();

            // An inherited __invoke(), as a Livewire page has, says less than the class does.
            if ($code instanceof ReflectionMethod && $code->name === '__invoke' && $controller !== null && class_exists($controller)) {
                $class = new ReflectionClass($controller);
                $code = $class->getFileName() === $code->getFileName() ? $code : $class;
            }
        } catch (Throwable) {
            // Reading the route's rules reports a file that does not parse.
            return null;
        }

        $file = $code?->getFileName();

        return $code && $file && is_file($file) ? ['file' => $file, 'line' => (int) $code->getStartLine()] : null;
    }

    /** It loads the controller's class. */
    public function function(): ?ReflectionFunctionAbstract
    {
        $uses = $this->route?->action['uses'] ?? null;
        $controller = $this->controller();

        if ($uses instanceof Closure) {
            return new ReflectionFunction($uses);
        }

        return $controller !== null && method_exists($controller, $this->method()) ? new ReflectionMethod($controller, $this->method()) : null;
    }

    public function controller(): ?string
    {
        $action = $this->route->action ?? [];

        return is_string($action['uses'] ?? null) && ! RouteAction::containsSerializedClosure($action)
            ? ltrim(Str::beforeLast($action['uses'], '@'), '\\')
            : null;
    }

    private function method(): string
    {
        return Str::afterLast($this->route?->action['uses'] ?? '', '@');
    }
}
