<?php

declare(strict_types=1);

namespace Ziggy\Laravel\Validation;

use Closure;
use Illuminate\Contracts\Validation\Factory;
use Illuminate\Contracts\Validation\Validator;
use Illuminate\Foundation\Http\FormRequest;
use Illuminate\Http\Request;
use Illuminate\Routing\Route;
use Illuminate\Support\Arr;
use Illuminate\Support\Facades;
use Illuminate\Support\Str;
use Illuminate\Validation\Rule;
use ReflectionFunctionAbstract;
use Symfony\Component\HttpFoundation\InputBag;
use Ziggy\Laravel\Source\Arrays;
use Ziggy\Laravel\Source\Calls;
use Ziggy\Laravel\Source\Instance;
use Ziggy\Laravel\Source\Scope;
use Ziggy\Laravel\Source\Syntax;
use Ziggy\Laravel\Source\Value;

/**
 * Reads an action, and answers for Laravel where the source calls it: the request, the validator and the rule
 * builders. What the action validates and reads goes to an Input.
 *
 * @internal
 */
final class RequestUse
{
    /** The request's methods whose first argument is a key of the input. */
    private const READERS = [
        'anyFilled', 'array', 'boolean', 'clamp', 'collect', 'date', 'enum', 'enums', 'exists', 'file', 'filled', 'float', 'fluent', 'has',
        'hasAny', 'hasFile', 'integer', 'isNotFilled', 'missing', 'str', 'string', 'whenFilled', 'whenHas', 'whenMissing',
    ];

    private Calls $calls;

    private Input $input;

    /** @param  list<string>  $methods  Those that the request may have. */
    private function __construct(Syntax $syntax, private Route $route, private array $methods)
    {
        $this->calls = new Calls($syntax, $this->answer(...));
        $this->input = new Input;
    }

    /** @param  list<string>  $methods */
    public static function of(ReflectionFunctionAbstract $action, ?string $controller, Route $route, array $methods, Syntax $syntax): Input
    {
        $use = new self($syntax, $route, $methods);
        $scope = new Scope($use->calls, [], null, true);

        foreach ($action->getParameters() as $parameter) {
            $use->resolve(Instance::ofType($parameter->getType()), $scope);
        }

        $use->calls->enter($action, $controller === null ? null : new Instance($controller), $scope);

        return $use->input;
    }

    /** The container validates a FormRequest as it hands it out. */
    private function resolve(mixed $request, Scope $scope): mixed
    {
        if (! $request instanceof Instance || ! $request->is(FormRequest::class)) {
            return $request;
        }

        $hook = fn (string $name, mixed $default = null) => ($method = Calls::appsMethod($request->class, $name))
            ? $this->calls->enter($method, $request, $scope)
            : $default;
        $overrides = fn (string ...$names) => array_filter($names, fn (string $name) => Calls::appsMethod($request->class, $name) !== null);

        $hook('prepareForValidation');
        $hook('authorize');

        // With one of these, the class decides for itself whether and how it validates.
        $certain = $overrides('validateResolved', 'getValidatorInstance') ? null : true;

        $scope->fork($certain, fn () => $overrides('validator', 'createDefaultValidator')
            ? $hook('validator') ?? $hook('createDefaultValidator')
            : $this->validate($this->calls->method($request, 'validationData', [], $scope), $hook('validationRules') ?? $hook('rules', []), $scope));

        if ($overrides('withValidator')) {
            $this->calls->method($request, 'withValidator', [new Instance(Validator::class, [$this->input->at('')])], $scope);
        }

        $this->pass(Arrays::from($hook('after')), $scope);
        $hook('passedValidation');

        return $request;
    }

    /** @param  array<mixed>  $arguments */
    private function answer(mixed $receiver, string $name, array $arguments, Scope $scope): mixed
    {
        $class = $receiver instanceof Instance ? $receiver->class : null;
        $isRequest = fn (mixed $value) => $value instanceof Instance && $value->is(Request::class, Facades\Request::class);
        $first = $arguments[0] ?? null;

        // Ahead of the rest, so that a class is not loaded only to be asked what it is.
        if ($receiver === null || $class === null) {
            return match ($receiver === null ? $name : '') {
                'request' => $arguments ? $this->request(new Instance(Request::class), is_array($first) ? 'only' : 'input', $arguments, $scope) : new Instance(Request::class),
                'validator' => $arguments ? $this->answer(new Instance(Factory::class), 'make', $arguments, $scope) : new Instance(Factory::class),
                'app', 'resolve' => is_string($first) && str_contains($first, '\\') && Value::isKnown($first) ? $this->resolve(new Instance($first), $scope) : Value::UNKNOWN,
                'abort' => $scope->stop(),
                default => $this->pass($arguments, $scope),
            };
        }

        return match (true) {
            $class === InputBag::class => $this->part($receiver, $name, $arguments, $scope),
            $class === Rule::class, str_starts_with($class, 'Illuminate\\Validation\\Rules\\') => $this->build($receiver, $name, $arguments, $scope),
            in_array($class, [Facades\Validator::class, 'Validator', Factory::class, \Illuminate\Validation\Factory::class], true) && in_array($name, ['make', 'validate'], true) => $this->validate($arguments['data'] ?? $first, $arguments['rules'] ?? $arguments[1] ?? [], $scope),
            $class === Validator::class => $this->validator($receiver, $name, $arguments, $scope),
            class_exists($class, $class === Facades\Request::class) && $isRequest($receiver) => $this->request($receiver, $name, $arguments, $scope),
            // The controller's ValidatesRequests.
            $name === 'validate' && $isRequest($first) => $this->request($first, $name, array_slice($arguments, 1), $scope),
            $name === 'validateWithBag' && $isRequest($arguments[1] ?? null) => $this->request($arguments[1], 'validate', array_slice($arguments, 2), $scope),
            default => $this->pass($arguments, $scope),
        };
    }

    /** @param  array<mixed>  $arguments */
    private function request(Instance $request, string $name, array $arguments, Scope $scope): mixed
    {
        $first = $arguments[0] ?? null;
        $all = fn () => $this->calls->method($request, 'all', [], $scope);
        $onEachMethod = fn (Closure $answer) => Value::either(...array_map($answer, $this->methods));

        return match ($name) {
            'validate', 'validateWithBag' => $this->pass([$this->validate($all(), $arguments['rules'] ?? $arguments[$name === 'validate' ? 0 : 1] ?? [], $scope)], $scope),
            'validationData', 'toArray' => $all(),
            'all', 'except' => $this->input->at(''),
            'query' => $this->methods === ['GET'] ? $this->part($this->input->at(''), 'get', $arguments, $scope) : Value::UNKNOWN,
            'json', 'getInputSource' => $arguments ? $this->part($this->input->at(''), 'get', $arguments, $scope) : $request,
            'input', 'get', 'post', 'offsetGet', 'only' => $this->part($this->input->at(''), $name, $arguments, $scope),
            '__get' => match (true) {
                in_array($first, ['request', 'query'], true) => $request,
                property_exists(FormRequest::class, $first), in_array($first, $this->route->parameterNames(), true) => Value::UNKNOWN,
                default => $this->input->at($first),
            },
            'merge', 'replace', 'add', 'mergeIfMissing' => $this->supply($request, $first, $name !== 'mergeIfMissing'),
            'set', 'offsetSet' => $this->supply($request, Arrays::put([], $first, Value::UNKNOWN), true),
            'method', 'getMethod' => Value::either(...$this->methods),
            'isMethod' => is_string($first) && Value::isKnown($first) ? $onEachMethod(fn (string $it) => $it === strtoupper($first)) : Value::UNKNOWN,
            'routeIs' => Value::isKnown($arguments) ? $this->route->named(...array_values($arguments)) : Value::UNKNOWN,
            default => $this->pass([...$arguments, ...in_array($name, self::READERS, true) ? $this->keys($name, $arguments) : []], $scope),
        };
    }

    /**
     * @param  array<mixed>  $arguments
     * @return list<Instance>
     */
    private function keys(string $reader, array $arguments): array
    {
        $keys = preg_match('/^(has|hasAny|exists|missing|filled|anyFilled|isNotFilled)$/', $reader) ? $arguments : [$arguments[0] ?? ''];

        return array_map(fn (mixed $key) => $this->input->at(Value::text($key)), array_values(Arr::flatten($keys)));
    }

    /** @param  array<mixed>  $arguments */
    private function part(Instance $input, string $name, array $arguments, Scope $scope): mixed
    {
        $at = fn (mixed $key) => $this->input->at(trim(($input->arguments[0] ?? Value::UNKNOWN).'.'.Value::text($key), '.'));
        $key = $arguments[0] ?? null;

        return match ($name) {
            // With a default, the value need not be the client's.
            'input', 'get', 'post', 'query', 'offsetGet', '__get' => ! in_array(Arr::last(array_slice($arguments, 1)), [null, []], true) ? $this->pass([$at($key)], $scope) : $at($key),
            'only' => array_reduce(Arr::flatten($arguments), fn (mixed $data, mixed $key) => Arrays::put($data, Str::before(Value::text($key), '.'), $at(Str::before(Value::text($key), '.'))), []),
            'offsetSet' => Value::UNKNOWN,
            default => $this->pass([$input], $scope),
        };
    }

    private function supply(Instance $request, mixed $data, bool $overwrites): Instance
    {
        $this->input->supply($data, $overwrites);

        return $request;
    }

    private function validate(mixed $data, mixed $rules, Scope $scope): Instance
    {
        $this->input->validate($data, $rules, $scope->isCertain());

        return new Instance(Validator::class, [$data]);
    }

    /** @param  array<mixed>  $arguments */
    private function validator(Instance $validator, string $name, array $arguments, Scope $scope): mixed
    {
        $data = $validator->arguments[0] ?? Value::UNKNOWN;
        [$first, $second, $third] = $arguments + [null, null, null];

        if ($name === 'sometimes') {
            $this->calls->closure($third, [$data, Value::UNKNOWN], $scope);
            $this->input->amend($data, array_reduce(Arr::wrap($first), fn (mixed $map, mixed $key) => Arrays::put($map, $key, $second), []));
        } elseif ($name === 'addRules') {
            $this->input->amend($data, $first);
        } elseif (in_array($name, ['setRules', 'setData', 'setValue'], true)) {
            $this->input->forgetRules();
        } else {
            return $name === 'getData' ? $data : $this->pass($arguments, $scope);
        }

        return $validator;
    }

    /** @param  array<mixed>  $arguments */
    private function build(Instance $rule, string $name, array $arguments, Scope $scope): Instance
    {
        $isConditional = $rule->calls === [] && in_array($name, ['when', 'unless'], true);
        $given = $isConditional ? [$this->input->at('')] : [Value::UNKNOWN, Value::UNKNOWN];
        $result = fn (mixed $it) => $it instanceof Instance && $it->class === Closure::class ? $this->calls->closure($it, $given, $scope) : $it;

        // Named arguments may come in any order.
        return $rule->after(strtolower($name), array_is_list($arguments) ? array_map($result, $arguments) : array_fill(0, 3, Value::UNKNOWN));
    }

    /**
     * A call that is not followed may use all of the input that it is given, and may run a closure.
     *
     * @param  array<mixed>  $arguments
     */
    private function pass(array $arguments, Scope $scope): string
    {
        foreach (array_merge(...array_map(Value::options(...), array_values(Arr::flatten($arguments)))) as $argument) {
            if (! $argument instanceof Instance) {
                continue;
            }

            if ($argument->class === Closure::class) {
                $scope->fork(null, fn () => $this->calls->closure($argument, [Value::UNKNOWN => Value::UNKNOWN], $scope));
            } elseif ($argument === $this->input->at('') || (class_exists($argument->class, false) && $argument->is(Request::class))) {
                $this->input->read('');
            }
        }

        return Value::UNKNOWN;
    }
}
