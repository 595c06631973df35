<?php

declare(strict_types=1);

namespace Ziggy\Laravel\Source;

use PhpParser\Node;
use PhpParser\Node\Expr;
use PhpParser\Node\FunctionLike;
use PhpParser\Node\Stmt\ClassMethod;
use PhpParser\NodeTraverser;
use PhpParser\NodeVisitor\FindingVisitor;
use PhpParser\NodeVisitor\NameResolver;
use PhpParser\Parser;
use PhpParser\ParserFactory;
use PhpParser\PhpVersion;
use ReflectionClass;
use ReflectionFunctionAbstract;

/**
 * The syntax trees of the app's functions.
 *
 * @internal
 *
 * @phpstan-type Parsed array{functions: array<string, list<FunctionLike>>, assigned: array<string, true>}
 */
final class Syntax
{
    /** A tree is about a hundred times the size of its source, so only those in recent use are kept. */
    private const FILES_KEPT = 24;

    private Parser $parser;

    /** @var array<string, Parsed> */
    private array $files = [];

    public function __construct()
    {
        $this->parser = (new ParserFactory)->createForHostVersion();
    }

    /** Version 4 has no such class. */
    public static function canBeRead(): bool
    {
        return class_exists(PhpVersion::class);
    }

    public function of(ReflectionFunctionAbstract $function): ?FunctionLike
    {
        $place = str_contains($function->name, '{closure') ? "from {$function->getStartLine()}" : "to {$function->getEndLine()}";
        $parameters = array_column($function->getParameters(), 'name');

        // Reflection gives no column, and a line may hold several functions.
        $found = array_filter(
            $this->parse($function->getFileName())['functions'][$place] ?? [],
            fn (FunctionLike $node) => array_column(array_column($node->getParams(), 'var'), 'name') === $parameters,
        );

        if (count($found) > 1) {
            $found = array_filter($found, fn (FunctionLike $node) => $node instanceof ClassMethod && $node->name->name === $function->name);
        }

        return count($found) === 1 ? reset($found) : null;
    }

    /**
     * Whether the class, a parent or a trait may change the property's default.
     *
     * @param  ReflectionClass<object>  $class
     */
    public function assigns(ReflectionClass $class, string $property): bool
    {
        foreach (array_filter([$class->getParentClass(), ...array_values($class->getTraits())]) as $part) {
            if (! str_starts_with($part->name, 'Illuminate\\') && $this->assigns($part, $property)) {
                return true;
            }
        }

        return isset($this->parse($class->getFileName())['assigned'][$property]);
    }

    /** @return Parsed */
    private function parse(string|false $file): array
    {
        if ($file === false || ! is_file($file)) {
            return ['functions' => [], 'assigned' => []];
        }

        $parsed = $this->files[$file] ?? $this->index((string) file_get_contents($file));
        unset($this->files[$file]);
        $this->files = array_slice($this->files, 1 - self::FILES_KEPT) + [$file => $parsed];

        return $parsed;
    }

    /** @return Parsed */
    private function index(string $source): array
    {
        $finder = new FindingVisitor(fn (Node $node) => $node instanceof FunctionLike || $node instanceof Expr\Assign
            || $node instanceof Expr\AssignOp || $node instanceof Node\Stmt\Unset_);
        (new NodeTraverser(new NameResolver, $finder))->traverse($this->parser->parse($source) ?? []);

        $functions = $assigned = [];

        foreach ($finder->getFoundNodes() as $node) {
            if ($node instanceof FunctionLike) {
                $functions[$node instanceof Expr ? "from {$node->getStartLine()}" : "to {$node->getEndLine()}"][] = $node;
            }

            foreach ($node->vars ?? (isset($node->var) ? [$node->var] : []) as $target) {
                while ($target instanceof Expr\ArrayDimFetch) {
                    $target = $target->var;
                }

                if (($target->name ?? null) instanceof Node\Identifier) {
                    $assigned[$target->name->name] = true;
                }
            }
        }

        return ['functions' => $functions, 'assigned' => $assigned];
    }
}
