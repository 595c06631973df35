<?php

declare(strict_types=1);

namespace Ziggy\Laravel\Source;

use Closure;
use Illuminate\Support\Arr;
use OverflowException;
use PhpParser\Node\FunctionLike;
use ReflectionClass;
use ReflectionFunction;
use ReflectionFunctionAbstract;
use ReflectionMethod;
use ReflectionParameter;
use ReflectionProperty;
use UnitEnum;

/**
 * Follows calls into the app's source. Classes are loaded, for reflection, and none of their code is run.
 *
 * @internal
 */
final class Calls
{
    private const MOST_STEPS = 200_000;

    private const DEEPEST = 12;

    /** Following every call would read the whole app, so one into another class must have to do with rules. */
    private const ABOUT_RULES = '/rule|valid/i';

    private int $steps = 0;

    private bool $aboutRules = false;

    /** @var array<int, true> The functions that are being read. */
    private array $stack = [];

    /** @param  Closure(mixed, string, array<mixed>, Scope): mixed  $unfollowed  Answers the other calls, given the receiver. */
    public function __construct(private Syntax $syntax, private Closure $unfollowed) {}

    public function countStep(): void
    {
        if (++$this->steps > self::MOST_STEPS) {
            throw new OverflowException('Reading them takes over '.number_format(self::MOST_STEPS).' steps.');
        }
    }

    /**
     * Does work for a variable or a call of this name.
     *
     * @template T
     *
     * @param  Closure(): T  $work
     * @return T
     */
    public function about(string $name, Closure $work): mixed
    {
        $before = $this->aboutRules;
        $this->aboutRules = $before || preg_match(self::ABOUT_RULES, $name);
        $result = $work();
        $this->aboutRules = $before;

        return $result;
    }

    /** Calls a function as the container would. */
    public function enter(ReflectionFunctionAbstract $function, ?Instance $object, Scope $caller): mixed
    {
        $arguments = array_map(fn (ReflectionParameter $it) => Instance::ofType($it->getType()), $function->getParameters());

        return $this->follow($function, $object, $arguments, $caller);
    }

    /** @param  array<mixed>  $arguments */
    public function function(string $name, array $arguments, Scope $caller): mixed
    {
        if (Builtins::isFunction($name)) {
            return $this->builtin($name, $arguments, $caller);
        }

        $function = function_exists($name) && $this->matters($name, $arguments) ? new ReflectionFunction($name) : null;

        return $function && self::isApps($function)
            ? $this->follow($function, null, $arguments, $caller)
            : ($this->unfollowed)(null, $name, $arguments, $caller);
    }

    /**
     * @param  array<mixed>  $arguments
     * @param  string|null  $from  The class to look in, after `self::` or `parent::`.
     */
    public function method(mixed $receiver, string $name, array $arguments, Scope $caller, ?string $from = null): mixed
    {
        $class = $from ?? self::classOf($receiver);

        if (is_array($receiver) && Builtins::isCollectionMethod($name)) {
            return $this->builtin($name, [$receiver, ...$arguments], $caller);
        }

        if ($class === Arr::class && Builtins::isCollectionMethod($name)) {
            return $this->builtin($name, $arguments, $caller);
        }

        if ($class !== null && $name === 'cases' && enum_exists($class)) {
            return $class::cases();
        }

        $isOwn = $receiver === ($caller->variables['this'] ?? false);
        $method = $class !== null && ($isOwn || $this->matters($name, [$receiver, ...$arguments])) ? self::appsMethod($class, $name) : null;

        return $method ? $this->follow($method, $receiver, $arguments, $caller) : ($this->unfollowed)($receiver, $name, $arguments, $caller);
    }

    /** @param  array<mixed>  $arguments */
    public function closure(mixed $value, array $arguments, Scope $caller): mixed
    {
        if (! Instance::isClosure($value)) {
            return Value::UNKNOWN;
        }

        // A parameter of this type is a closure whose source is not known.
        [$node, $variables, $self] = $value->arguments + [null, [], null];

        return $this->run($node, new Scope($this, $variables, $self, $caller->isCertain()), $arguments, $caller);
    }

    public function property(Instance $owner, string $name, Scope $caller): mixed
    {
        $property = class_exists($owner->class) && property_exists($owner->class, $name) ? new ReflectionProperty($owner->class, $name) : null;

        if ($property === null || preg_match('/^(Illuminate|Symfony)\\\\/', $property->class)) {
            return ($this->unfollowed)($owner, '__get', [$name], $caller);
        }

        // A flag or an empty array is there to be set, perhaps from outside the class.
        $default = $property->hasDefaultValue() ? $property->getDefaultValue() : null;
        $isData = $default && (is_array($default) || is_string($default)) && class_exists($owner->class);

        return $isData && ! $this->syntax->assigns(new ReflectionClass($owner->class), $name) ? $default : Instance::ofType($property->getType());
    }

    /** The method, unless it is missing or the framework's. */
    public static function appsMethod(string $class, string $name): ?ReflectionMethod
    {
        $method = method_exists($class, $name) ? new ReflectionMethod($class, $name) : null;

        return $method && ! $method->isAbstract() && self::isApps($method) ? $method : null;
    }

    /**
     * @param  array<mixed>  $arguments
     * @return list<int> The positions of the arguments that the call may change.
     */
    public static function referenceParameters(mixed $receiver, string $name, array $arguments): array
    {
        $class = self::classOf($receiver);
        $function = match (true) {
            $receiver === null => function_exists($name) ? new ReflectionFunction($name) : null,
            // Only an array is worth loading a class for.
            $class === null, array_filter($arguments, is_array(...)) === [] => null,
            default => method_exists($class, $name) ? new ReflectionMethod($class, $name) : null,
        };

        return array_keys(array_filter($function?->getParameters() ?? [], fn (ReflectionParameter $it) => $it->isPassedByReference()));
    }

    private static function classOf(mixed $receiver): ?string
    {
        return $receiver instanceof UnitEnum ? $receiver::class : ($receiver instanceof Instance ? $receiver->class : null);
    }

    /** By its file, since a method from one of Laravel's traits counts as the using class's. */
    private static function isApps(ReflectionFunctionAbstract $function): bool
    {
        return $function->isUserDefined()
            && ! preg_match('#/(src/Illuminate|vendor/(symfony|nesbot))/#', strtr((string) $function->getFileName(), '\\', '/'));
    }

    /** @param  array<mixed>  $values */
    private function matters(string $name, array $values): bool
    {
        return $this->aboutRules || preg_match(self::ABOUT_RULES, $name) || array_filter(Arr::flatten($values), Instance::holdsAllInput(...));
    }

    /** @param  array<mixed>  $arguments */
    private function builtin(string $name, array $arguments, Scope $caller): mixed
    {
        $result = Builtins::call($name, $arguments, fn (mixed $closure, mixed ...$given) => $this->closure($closure, $given, $caller));

        return $result === Value::UNKNOWN ? ($this->unfollowed)(Value::UNKNOWN, '', $arguments, $caller) : $result;
    }

    /** @param  array<mixed>  $arguments */
    private function follow(ReflectionFunctionAbstract $function, mixed $object, array $arguments, Scope $caller): mixed
    {
        $self = $function instanceof ReflectionMethod ? $function->class : $function->getClosureScopeClass()?->name;
        $scope = new Scope($this, $object === null ? [] : ['this' => $object], $self, $caller->isCertain());
        $result = $this->about($function->getShortName(), fn () => $this->run($this->syntax->of($function), $scope, $arguments, $caller));

        return $function->isGenerator() ? Value::UNKNOWN : $result;
    }

    /** @param  array<mixed>  $arguments */
    private function run(?FunctionLike $node, Scope $scope, array $arguments, Scope $caller): mixed
    {
        if ($node === null || isset($this->stack[spl_object_id($node)]) || count($this->stack) >= self::DEEPEST) {
            return ($this->unfollowed)(Value::UNKNOWN, '', array_filter($arguments, fn (mixed $it) => ! Instance::isClosure($it)), $caller);
        }

        foreach ($node->getParams() as $index => $parameter) {
            $name = $parameter->var->name ?? null;
            $key = is_string($name) && array_key_exists($name, $arguments) ? $name : $index;

            $scope->variables[is_string($name) ? $name : ''] = match (true) {
                $parameter->variadic => array_slice($arguments, (int) $index),
                array_key_exists($key, $arguments) => $arguments[$key],
                default => $parameter->default && ! isset($arguments[Value::UNKNOWN]) ? $scope->evaluate($parameter->default) : Value::UNKNOWN,
            };
        }

        $this->stack[spl_object_id($node)] = true;
        $result = $scope->resultOf($node->getStmts() ?? []);
        unset($this->stack[spl_object_id($node)]);

        return $result;
    }
}
