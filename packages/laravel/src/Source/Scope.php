<?php

declare(strict_types=1);

namespace Ziggy\Laravel\Source;

use Closure;
use DomainException;
use PhpParser\Node\Expr;
use PhpParser\Node\Stmt;

/**
 * One call of a function. It walks the statements, takes every branch that could be taken, and joins the variables
 * where branches meet.
 *
 * @internal
 */
final class Scope
{
    private Expressions $expressions;

    /** False after a return, a throw or a jump. */
    private bool $reachable = true;

    /** @var list<mixed> */
    private array $returned = [];

    /** @var list<array{break: list<array<mixed>>, continue: list<array<mixed>>}> The variables at each jump, by enclosing loop. */
    private array $jumps = [];

    /**
     * @param  array<mixed>  $variables
     * @param  string|null  $self  The class that `self` means.
     * @param  bool  $certain  Whether every request gets to this call.
     */
    public function __construct(Calls $calls, public array $variables, public readonly ?string $self, private bool $certain)
    {
        $this->expressions = new Expressions($this, $calls);
    }

    /** Whether every request that is not refused gets to the statement at hand. */
    public function isCertain(): bool
    {
        return $this->certain && $this->returned === [] && array_filter(array_map(array_filter(...), $this->jumps)) === [];
    }

    public function evaluate(Expr $expression): mixed
    {
        return $this->expressions->evaluate($expression);
    }

    /** @param  array<Stmt>  $body */
    public function resultOf(array $body): mixed
    {
        $this->run($body);
        $result = Value::either(...$this->returned, ...$this->reachable ? [null] : []);

        // The two refer to each other, and would keep the syntax tree until the next collection of cycles.
        unset($this->expressions);

        return $result;
    }

    /** Takes the path that the condition picks, or both. */
    public function fork(?bool $condition, Closure $then, ?Closure $otherwise = null): mixed
    {
        $otherwise ??= fn () => null;

        if ($condition !== null) {
            return $condition ? $then() : $otherwise();
        }

        $start = $this->variables;
        $ends = $this->reachable ? [...$this->branch($start, $then), ...$this->branch($start, $otherwise)] : [];
        $this->rejoin(array_column($ends, 1));

        return Value::either(...array_column($ends, 0));
    }

    /** The path ends with no result, as at a `throw`. */
    public function stop(): string
    {
        $this->reachable = false;

        return Value::UNKNOWN;
    }

    /**
     * Walks a path that only some requests take.
     *
     * @param  array<mixed>  $variables
     * @return list<array{mixed, array<mixed>}> Its result and its variables, unless it ends early.
     */
    private function branch(array $variables, Closure $path): array
    {
        $certain = $this->certain;
        [$this->variables, $this->reachable, $this->certain] = [$variables, true, false];
        $end = [$path(), $this->variables];
        $ends = $this->isReachable() ? [$end] : [];
        [$this->reachable, $this->certain] = [false, $certain];

        return $ends;
    }

    private function isReachable(): bool
    {
        return $this->reachable;
    }

    /** @param  array<Stmt>  $statements */
    private function run(array $statements): void
    {
        foreach ($statements as $node) {
            if (! $this->reachable) {
                return;
            }

            match (true) {
                $node instanceof Stmt\Expression => $this->evaluate($node->expr),
                $node instanceof Stmt\Return_ => $this->return($node->expr ? $this->evaluate($node->expr) : null),
                $node instanceof Stmt\If_ => $this->if([$node, ...array_values($node->elseifs)], $node->else->stmts ?? []),
                $node instanceof Stmt\Switch_ => $this->switch($node),
                $node instanceof Stmt\Foreach_ => $this->foreach($node),
                $node instanceof Stmt\For_, $node instanceof Stmt\While_, $node instanceof Stmt\Do_ => $this->loop($node),
                $node instanceof Stmt\Break_, $node instanceof Stmt\Continue_ => $this->jump($node),
                $node instanceof Stmt\TryCatch => $this->try($node),
                $node instanceof Stmt\Block => $this->run($node->stmts),
                $node instanceof Stmt\Unset_ => array_map($this->expressions->unset(...), $node->vars),
                $node instanceof Stmt\Goto_ => throw new DomainException('It has a goto.'),
                default => null,
            };
        }
    }

    private function return(mixed $value): void
    {
        if ($this->reachable) {
            $this->returned[] = $value;
            $this->stop();
        }
    }

    /**
     * @param  list<Stmt\If_|Stmt\ElseIf_>  $branches
     * @param  array<Stmt>  $else
     */
    private function if(array $branches, array $else): void
    {
        $first = array_shift($branches);

        $first === null
            ? $this->run($else)
            : $this->fork(Value::truth($this->evaluate($first->cond)), fn () => $this->run($first->stmts), fn () => $this->if($branches, $else));
    }

    private function switch(Stmt\Switch_ $node): void
    {
        $subject = $this->evaluate($node->cond);
        $matches = array_map(
            fn (Stmt\Case_ $case) => $case->cond ? Value::truth(Builtins::compare('==', $subject, $this->evaluate($case->cond))) : false,
            $node->cases,
        );
        [$start, $certain] = [$this->variables, $this->certain];
        $this->certain = $certain && ! in_array(null, $matches, true);
        $unmatched = ! in_array(true, $matches, true);

        $this->breakable(function () use ($node, $matches, $start, $unmatched) {
            $this->stop();

            foreach ($node->cases as $index => $case) {
                $this->rejoin(($case->cond ? $matches[$index] !== false : $unmatched) ? [$start] : []);
                $this->run($case->stmts);
            }
        });

        $this->rejoin($unmatched && ! in_array(null, array_column($node->cases, 'cond'), true) ? [$start] : []);
        $this->certain = $certain;
    }

    private function foreach(Stmt\Foreach_ $node): void
    {
        $subject = $this->evaluate($node->expr);
        $turn = fn (mixed $key, mixed $value) => $this->turn(function () use ($node, $key, $value) {
            $node->keyVar && $this->expressions->assign($node->keyVar, $key);
            $this->expressions->assign($node->valueVar, $value);
            $this->run($node->stmts);
        });

        $this->breakable(function () use ($subject, $turn) {
            foreach (Arrays::from($subject) as $key => $entry) {
                if (! Value::isKnown($key)) {
                    $this->repeat(fn () => $turn($key, Value::UNKNOWN));
                } elseif ($this->reachable) {
                    $this->fork(Value::mayBeAbsent($entry) ? null : true, fn () => $turn($key, Value::either(...Value::present($entry))));
                }
            }
        });

        if ($node->byRef) {
            $this->expressions->assign($node->expr, Value::map(Arrays::withUnknownEntries(...), $subject));
        }
    }

    private function loop(Stmt\For_|Stmt\While_|Stmt\Do_ $node): void
    {
        array_map($this->evaluate(...), $node->init ?? []);

        $this->breakable(fn () => $this->repeat(function () use ($node) {
            array_map($this->evaluate(...), is_array($node->cond) ? $node->cond : [$node->cond]);
            $this->turn(fn () => $this->run($node->stmts));
            array_map($this->evaluate(...), $node->loop ?? []);
        }));
    }

    /** Any number of turns. The second sees what the first has changed. */
    private function repeat(Closure $turn): void
    {
        foreach ([1, 2] as $_) {
            $this->reachable && $this->fork(null, $turn);
        }
    }

    private function turn(Closure $body): void
    {
        $body();

        $innermost = array_pop($this->jumps) ?? ['break' => [], 'continue' => []];
        $this->jumps[] = ['break' => $innermost['break'], 'continue' => []];
        $this->rejoin($innermost['continue']);
    }

    private function breakable(Closure $body): void
    {
        $this->jumps[] = ['break' => [], 'continue' => []];
        $body();
        $this->rejoin(array_merge(...array_values(array_pop($this->jumps))));
    }

    private function jump(Stmt\Break_|Stmt\Continue_ $node): void
    {
        $level = count($this->jumps) - ($node->num->value ?? 1);

        if (isset($this->jumps[$level])) {
            $this->jumps[$level][$node instanceof Stmt\Break_ ? 'break' : 'continue'][] = $this->variables;
        }

        $this->stop();
    }

    /** Validation in a `try` counts as certain: its `catch` is how an app words the refusal. */
    private function try(Stmt\TryCatch $node): void
    {
        $start = $this->variables;
        $this->run($node->stmts);
        $ends = $this->reachable ? [$this->variables] : [];
        $interrupted = Arrays::either($start, $this->variables, null);

        foreach ($node->catches as $catch) {
            array_push($ends, ...array_column($this->branch($interrupted, fn () => $this->run($catch->stmts)), 1));
        }

        $this->stop();
        $this->rejoin($ends);
        $this->run($node->finally->stmts ?? []);
    }

    /** @param  list<array<mixed>>  $paths  The variables of other paths that lead here. */
    private function rejoin(array $paths): void
    {
        foreach ($paths as $variables) {
            $this->variables = $this->reachable ? Arrays::either($this->variables, $variables, null) : $variables;
            $this->reachable = true;
        }
    }
}
