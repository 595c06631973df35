<?php

declare(strict_types=1);

namespace Ziggy\Laravel\Validation;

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
use Ziggy\Laravel\Source\Arrays;
use Ziggy\Laravel\Source\Builtins;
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

    private const FACTORIES = [Facades\Validator::class, 'Validator', Factory::class, \Illuminate\Validation\Factory::class];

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
        if (! $receiver instanceof Instance) {
            return $receiver === null ? $this->helper($name, $arguments, $scope) : $this->pass($arguments, $scope);
        }

        [$first, $second] = $arguments + [null, null];
        $isFactory = in_array($receiver->class, self::FACTORIES, true);
        $isBuilder = $receiver->class === Rule::class || str_starts_with($receiver->class, 'Illuminate\\Validation\\Rules\\');

        return match (true) {
            Instance::isRequest($receiver) => $this->request($receiver, $name, $arguments, $scope),
            Instance::inputKey($receiver) !== null => $this->part($receiver, $name, $arguments, $scope),
            $isBuilder => $this->build($receiver, $name, $arguments, $scope),
            $isFactory && in_array($name, ['make', 'validate'], true) => $this->make($arguments, $scope),
            $receiver->class === Validator::class => $this->validator($receiver, $name, $arguments, $scope),
            // The controller's ValidatesRequests.
            $name === 'validate' && Instance::isRequest($first) => $this->request($first, 'validate', array_slice($arguments, 1), $scope),
            $name === 'validateWithBag' && Instance::isRequest($second) => $this->request($second, 'validate', array_slice($arguments, 2), $scope),
            default => $this->pass($arguments, $scope),
        };
    }

    /** @param  array<mixed>  $arguments */
    private function helper(string $name, array $arguments, Scope $scope): mixed
    {
        $first = $arguments[0] ?? null;
        $isClass = is_string($first) && str_contains($first, '\\') && Value::isKnown($first);

        return match ($name) {
            'request' => $arguments
                ? $this->part($this->input->at(''), is_array($first) ? 'only' : 'input', $arguments, $scope)
                : new Instance(Request::class),
            'validator' => $arguments ? $this->make($arguments, $scope) : new Instance(Factory::class),
            'app', 'resolve' => $isClass ? $this->resolve(new Instance($first), $scope) : Value::UNKNOWN,
            'abort' => $scope->stop(),
            default => $this->pass($arguments, $scope),
        };
    }

    /** @param  array<mixed>  $arguments */
    private function request(Instance $request, string $name, array $arguments, Scope $scope): mixed
    {
        $first = $arguments[0] ?? null;
        $all = fn () => $this->calls->method($request, 'all', [], $scope);

        return match ($name) {
            'validate' => $this->pass([$this->make([$all(), ...$arguments], $scope)], $scope),
            'validateWithBag' => $this->request($request, 'validate', array_slice($arguments, 1), $scope),
            'validationData', 'toArray' => $all(),
            'all', 'except' => $this->input->at(''),
            'query' => $this->methods === ['GET'] ? $this->part($this->input->at(''), 'get', $arguments, $scope) : Value::UNKNOWN,
            'json', 'getInputSource' => $arguments ? $this->part($this->input->at(''), 'get', $arguments, $scope) : $request,
            'input', 'get', 'post', 'offsetGet', 'only' => $this->part($this->input->at(''), $name, $arguments, $scope),
            '__get' => match (true) {
                $first === 'request', $first === 'query' && $this->methods === ['GET'] => $request,
                property_exists(FormRequest::class, $first), in_array($first, $this->route->parameterNames(), true) => Value::UNKNOWN,
                default => $this->input->at($first),
            },
            'merge', 'replace', 'add', 'mergeIfMissing' => $this->supply($request, $first, $name !== 'mergeIfMissing'),
            'set', 'offsetSet' => $this->supply($request, Arrays::put([], $first, Value::UNKNOWN), true),
            'method', 'getMethod' => Value::either(...$this->methods),
            'isMethod' => Builtins::compare('===', Value::either(...$this->methods), strtoupper(Value::text($first))),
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
        $at = fn (mixed $key) => $this->input->at(trim(Instance::inputKey($input).'.'.Value::text($key), '.'));
        $fields = fn () => array_map(fn (mixed $key) => Str::before(Value::text($key), '.'), Arr::flatten($arguments));
        $key = $arguments[0] ?? null;

        // With a default, the value need not be the client's.
        $hasDefault = ! in_array(Arr::last(array_slice($arguments, 1)), [null, []], true);

        return match ($name) {
            'input', 'get', 'post', 'offsetGet', '__get' => $hasDefault ? $this->pass([$at($key)], $scope) : $at($key),
            'only' => array_combine($fields(), array_map($at, $fields())),
            'offsetSet' => Value::UNKNOWN,
            default => $this->pass([$input], $scope),
        };
    }

    private function supply(Instance $request, mixed $data, bool $overwrites): Instance
    {
        $this->input->supply($data, $overwrites);

        return $request;
    }

    /** @param  array<mixed>  $arguments  Those of Validator::make(). */
    private function make(array $arguments, Scope $scope): Instance
    {
        return $this->validate($arguments['data'] ?? $arguments[0] ?? null, $arguments['rules'] ?? $arguments[1] ?? [], $scope);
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
        $result = fn (mixed $it) => Instance::isClosure($it) ? $this->calls->closure($it, $given, $scope) : $it;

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
            if (Instance::isClosure($argument)) {
                $scope->fork(null, fn () => $this->calls->closure($argument, [Value::UNKNOWN => Value::UNKNOWN], $scope));
            } elseif (Instance::holdsAllInput($argument)) {
                $this->input->read('');
            }
        }

        return Value::UNKNOWN;
    }
}
