<?php

declare(strict_types=1);

namespace Ziggy\Laravel\Source;

use Closure;
use Illuminate\Support\Arr;
use PhpParser\Node;
use PhpParser\Node\Expr;
use PhpParser\Node\Scalar;
use PhpParser\NodeFinder;
use ReflectionClass;
use UnitEnum;

/**
 * Works out the Value of an expression in a Scope.
 *
 * @internal
 */
final class Expressions
{
    /** Any other may have been defined from the environment. */
    private const CONSTANTS = ['true' => true, 'false' => false, 'null' => null];

    public function __construct(private Scope $scope, private Calls $calls) {}

    public function evaluate(Node $node): mixed
    {
        $this->calls->countStep();

        return match (true) {
            $node instanceof Scalar\String_, $node instanceof Scalar\Int_, $node instanceof Scalar\Float_,
            $node instanceof Node\InterpolatedStringPart => $node->value,
            $node instanceof Node\Identifier => $node->name,
            $node instanceof Node\Name => $this->className($node),
            $node instanceof Expr\Variable => $this->variable($node),
            $node instanceof Expr\Array_ => $this->items($node->items),
            $node instanceof Expr\CallLike => $node->isFirstClassCallable() ? Value::UNKNOWN : $this->call($node),
            $node instanceof Expr\PropertyFetch,
            $node instanceof Expr\NullsafePropertyFetch => $this->property($this->evaluate($node->var), $node->name),
            $node instanceof Expr\StaticPropertyFetch => $this->property($this->instance($node->class), $node->name),
            $node instanceof Expr\ClassConstFetch => $this->constant($this->instance($node->class), $this->evaluate($node->name)),
            $node instanceof Expr\ConstFetch => Arr::get(self::CONSTANTS, $node->name->toLowerString(), Value::UNKNOWN),
            $node instanceof Expr\ArrayDimFetch => $this->entry($this->evaluate($node->var), $node->dim ? $this->evaluate($node->dim) : 0),
            $node instanceof Scalar\InterpolatedString => array_reduce(array_map($this->evaluate(...), $node->parts), Value::concat(...), ''),
            $node instanceof Expr\BinaryOp => $this->binary($node->getOperatorSigil(), $this->evaluate($node->left), $node->right),
            $node instanceof Expr\BooleanNot => Builtins::compare('==', $this->evaluate($node->expr), false),
            $node instanceof Expr\UnaryMinus => Value::map(Builtins::negate(...), $this->evaluate($node->expr)),
            $node instanceof Expr\Cast\String_ => Value::concat('', $this->evaluate($node->expr)),
            $node instanceof Expr\Cast\Array_ => Builtins::wrap($this->evaluate($node->expr)),
            $node instanceof Expr\Ternary => $this->ternary($node),
            $node instanceof Expr\Match_ => $this->match($this->evaluate($node->cond), $node->arms),
            $node instanceof Expr\Assign => $this->assignment($node),
            $node instanceof Expr\AssignOp => $this->assign($node->var, $this->binary(
                ['Concat' => '.', 'Plus' => '+', 'Coalesce' => '??'][class_basename($node)] ?? '', $this->evaluate($node->var), $node->expr,
            )),
            $node instanceof Expr\AssignRef => $this->assign($node->var, $this->assign($node->expr, Value::UNKNOWN)),
            $node instanceof Expr\PreInc, $node instanceof Expr\PostInc,
            $node instanceof Expr\PreDec, $node instanceof Expr\PostDec => $this->assign($node->var, Value::UNKNOWN),
            $node instanceof Expr\Closure, $node instanceof Expr\ArrowFunction => $this->closure($node),
            $node instanceof Expr\Throw_, $node instanceof Expr\Exit_ => $this->scope->stop(),
            default => $this->unknownAfter($node),
        };
    }

    /** @param  bool  $amends  Whether the value is made from what the target held. */
    public function assign(Expr $target, mixed $value, bool $amends = false): mixed
    {
        if ($target instanceof Expr\Variable && is_string($target->name)) {
            $this->scope->variables[$target->name] = $value;
        } elseif ($target instanceof Expr\List_) {
            foreach (array_filter($target->items) as $index => $item) {
                $this->assign($item->value, $this->entry($value, $item->key ? $this->evaluate($item->key) : $index));
            }
        } elseif ($target instanceof Expr\ArrayDimFetch) {
            $array = $target->var instanceof Expr\Variable ? $this->variable($target->var, null) : $this->evaluate($target->var);
            $key = $target->dim ? $this->evaluate($target->dim) : null;

            if (! $array instanceof Instance || $this->calls->method($array, 'offsetSet', [$key, $value], $this->scope) !== $array) {
                $changesAny = $amends && ! Value::isKnown(Value::options($key));
                $this->assign($target->var, Arrays::put($changesAny ? Arrays::withUnknownEntries($array) : $array, $key, $value), true);
            }
        }

        return $value;
    }

    public function unset(Expr $target): void
    {
        $target instanceof Expr\ArrayDimFetch && $target->dim
            ? $this->assign($target->var, Arrays::without($this->evaluate($target->var), $this->evaluate($target->dim)), true)
            : $this->assign($target, null);
    }

    private function assignment(Expr\Assign $node): mixed
    {
        $array = $node->var instanceof Expr\ArrayDimFetch ? $node->var->var : null;
        $name = ($array ?? $node->var)->name ?? null;
        $amends = $array && (new NodeFinder)->findFirst($node->expr, fn (Node $it) => $it instanceof Expr\Variable && $it->name === $name);

        return $this->assign($node->var, $this->calls->about(is_string($name) ? $name : '', fn () => $this->evaluate($node->expr)), $amends);
    }

    private function variable(Expr\Variable $node, mixed $undefined = Value::UNKNOWN): mixed
    {
        return is_string($node->name) && array_key_exists($node->name, $this->scope->variables) ? $this->scope->variables[$node->name] : $undefined;
    }

    /** @param  array<Node\ArrayItem|Node\Arg>  $items */
    private function items(array $items): mixed
    {
        $array = [];

        foreach ($items as $item) {
            $keyNode = $item instanceof Node\Arg ? $item->name : $item->key;
            $key = $keyNode ? $this->evaluate($keyNode) : null;
            $value = $this->evaluate($item->value);

            // The common case is set in place: a copy for each item would take quadratic time.
            if (! $item->unpack && is_array($array) && ($key === null || (is_string($key) && Value::isKnown($key)))) {
                $key === null ? $array[] = $value : $array[$key] = $value;
            } else {
                $array = $item->unpack ? Arrays::merge($array, $value) : Arrays::put($array, $key, $value);
            }
        }

        return $array;
    }

    private function call(Expr\CallLike $node): mixed
    {
        $receiver = match (true) {
            $node instanceof Expr\MethodCall, $node instanceof Expr\NullsafeMethodCall => $this->evaluate($node->var),
            $node instanceof Expr\StaticCall, $node instanceof Expr\New_ => $this->instance($node->class),
            default => null,
        };
        $callee = match (true) {
            ! isset($node->name) => '__construct',
            $node->name instanceof Node\Name => $node->name->toString(),
            default => $this->evaluate($node->name),
        };
        $name = Value::text($callee);
        $topic = ($receiver instanceof Instance && ! isset($node->var) ? $receiver->class : '').$name;
        $arguments = $this->calls->about($topic, fn () => Arrays::from($this->items($node->getArgs())));

        if ($node instanceof Expr\New_) {
            $this->calls->method($receiver, $name, $arguments, $this->scope);

            return $receiver instanceof Instance ? new Instance($receiver->class, $arguments) : Value::UNKNOWN;
        }

        foreach (Calls::referenceParameters($receiver, $name, $arguments) as $index) {
            $changed = $node->getArgs()[$index]->value ?? null;
            $changed && $this->assign($changed, Builtins::afterChange($name, $arguments), true);
        }

        // A collection is read as its array, and a method of one may change it.
        if (isset($node->var) && is_array($receiver) && ! Builtins::isCollectionMethod($name)) {
            $this->assign($node->var, Value::UNKNOWN, true);
        }

        $isOwn = $node instanceof Expr\StaticCall && $node->class instanceof Node\Name && $node->class->isSpecialClassName();
        $object = $this->scope->variables['this'] ?? $receiver;

        return match (true) {
            $callee instanceof Instance => $this->calls->closure($callee, $arguments, $this->scope),
            $node instanceof Expr\FuncCall => $this->calls->function($name, $arguments, $this->scope),
            $isOwn && $receiver instanceof Instance => $this->calls->method($object, $name, $arguments, $this->scope, $receiver->class),
            default => Value::map(fn (mixed $it) => $this->calls->method($it, $name, $arguments, $this->scope), $receiver),
        };
    }

    private function className(Node\Name $name): string
    {
        $object = $this->scope->variables['this'] ?? null;

        return match ($name->toLowerString()) {
            'self' => $this->scope->self,
            'static' => $object instanceof Instance ? $object->class : $this->scope->self,
            'parent' => $this->scope->self ? get_parent_class($this->scope->self) : null,
            default => $name->toString(),
        } ?: Value::UNKNOWN;
    }

    /** What stands before `::` or after `new`. */
    private function instance(Node $class): mixed
    {
        $value = $class instanceof Node\Stmt ? Value::UNKNOWN : $this->evaluate($class);

        return is_string($value) && Value::isKnown($value) ? new Instance($value) : $value;
    }

    private function constant(mixed $owner, mixed $name): mixed
    {
        if (! $owner instanceof Instance || ! is_string($name)) {
            return Value::UNKNOWN;
        }

        if ($name === 'class') {
            return $owner->class;
        }

        $class = class_exists($owner->class) || interface_exists($owner->class) ? new ReflectionClass($owner->class) : null;

        return $class?->hasConstant($name) ? $class->getConstant($name) : Value::UNKNOWN;
    }

    private function property(mixed $owner, Node $name): mixed
    {
        $name = Value::text($this->evaluate($name));

        return Value::map(fn (mixed $owner) => match (true) {
            $owner instanceof UnitEnum => $owner->{$name} ?? Value::UNKNOWN,
            $owner instanceof Instance => $this->calls->property($owner, $name, $this->scope),
            default => Value::UNKNOWN,
        }, $owner);
    }

    private function entry(mixed $array, mixed $key): mixed
    {
        return Value::map(function (mixed $array, mixed $key) {
            $rest = is_array($array) && ! array_key_exists(Value::text($key), $array) ? $array[Value::UNKNOWN] ?? $array : $array;

            return is_array($rest) ? Arrays::get($rest, $key) : $this->calls->method($rest, 'offsetGet', [$key], $this->scope);
        }, $array, $key);
    }

    private function binary(string $operator, mixed $left, Expr $rightNode): mixed
    {
        $right = fn () => $this->evaluate($rightNode);
        $truth = fn () => Value::truth($right()) ?? Value::UNKNOWN;

        return match ($operator) {
            '&&', 'and' => $this->scope->fork(Value::truth($left), $truth, fn () => false),
            '||', 'or' => $this->scope->fork(Value::truth($left), fn () => true, $truth),
            '??' => Value::map(fn (mixed $it) => match (true) {
                $it === null => $right(),
                is_array($it) || Value::isKnown($it) => $it,
                default => $this->scope->fork(null, fn () => $it, $right),
            }, $left),
            '.' => Value::concat($left, $right()),
            '+' => Value::map(fn (mixed $a, mixed $b) => is_array($a) || is_array($b) ? Arrays::union($a, $b) : Value::UNKNOWN, $left, $right()),
            default => Builtins::compare($operator, $left, $right()),
        };
    }

    private function ternary(Expr\Ternary $node): mixed
    {
        $condition = $this->evaluate($node->cond);

        return $this->scope->fork(
            Value::truth($condition),
            fn () => $node->if ? $this->evaluate($node->if) : $condition,
            fn () => $this->evaluate($node->else),
        );
    }

    /** @param  array<Node\MatchArm>  $arms */
    private function match(mixed $subject, array $arms): mixed
    {
        usort($arms, fn (Node\MatchArm $a, Node\MatchArm $b) => ($a->conds === null) <=> ($b->conds === null));
        $arm = array_shift($arms);

        if ($arm === null) {
            return $this->scope->stop();
        }

        $conditions = array_map($this->evaluate(...), $arm->conds ?? []);

        return $this->scope->fork(
            $arm->conds === null ? true : Value::truth(Builtins::contains($conditions, $subject, true)),
            fn () => $this->evaluate($arm->body),
            fn () => $this->match($subject, $arms),
        );
    }

    private function closure(Expr\Closure|Expr\ArrowFunction $node): Instance
    {
        // Nothing says when it runs, so what it can change is no longer known.
        foreach (array_filter($node->uses ?? [], fn (Node\ClosureUse $use) => $use->byRef) as $use) {
            $this->assign($use->var, Value::UNKNOWN);
        }

        return new Instance(Closure::class, [$node, $this->scope->variables, $this->scope->self]);
    }

    /** Its operands may still read the request. */
    private function unknownAfter(Node $node): string
    {
        foreach (Arr::flatten(get_object_vars($node)) as $operand) {
            $operand instanceof Expr && $this->evaluate($operand);
        }

        return Value::UNKNOWN;
    }
}
