<?php

declare(strict_types=1);

namespace Ziggy\Laravel\Validation;

use Ziggy\Laravel\Source\Value;

/**
 * The fields of an Input as a tree, and its TypeScript type.
 *
 * @internal
 */
final class Shape
{
    /** A `*` takes an object with any keys as well as a list. */
    public const MANY = 'type Many<Item> = Item[] | Record<string, Item>;';

    /** Inertia refuses `unknown`, and runs out of depth on a recursive JSON type. */
    private const ANY_ARRAY = 'Record<string, any>';

    /** To TypeScript every object has these, as functions, so it cannot leave one out. */
    private const INHERITED = ['constructor', 'hasOwnProperty', 'isPrototypeOf', 'propertyIsEnumerable', 'toLocaleString', 'toString', 'valueOf'];

    private ?Field $field = null;

    /** @var array<self> */
    private array $children = [];

    /** What its `*` stands for. */
    private ?self $each = null;

    /** Whether it takes keys that no rule names. */
    private bool $open = false;

    /** Whether the app uses it as it was sent, so that keys without rules count at any depth. */
    private bool $raw = false;

    /** Null if no field was found. */
    public static function typeOf(Input $input, bool $spoofsMethod, string $indent): ?string
    {
        $root = new self;
        $fields = array_map(Field::of(...), $input->rules);

        foreach ($fields as $key => $field) {
            $root->at((string) $key)->field = $field;
        }

        if ($root->children === [] && $root->each === null) {
            return null;
        }

        foreach ($fields as $key => $field) {
            array_map($root->admit(...), $field->mentions);

            if ($field->confirmation !== null) {
                $repeat = clone $field;
                $repeat->required = $field->required && $field->alwaysConfirmed;
                $root->at($field->confirmation ?: "{$key}_confirmation")->field ??= $repeat;
            }
        }

        foreach (array_keys($input->read) as $key) {
            $root->admit((string) $key)->raw = true;
        }

        if ($spoofsMethod && $root->children !== []) {
            $root->at('_method')->field ??= Field::of('string');
        }

        $root->applyExclusions(false);

        return $root->container(['list', 'map'], $indent, false);
    }

    private function at(string $key): self
    {
        $node = $this;

        foreach (self::segments($key) as $segment) {
            $node = $node->child($segment);
        }

        return $node;
    }

    /** Makes room for a key that has no rules. Unlike a rule, it narrows no field that it lies below. */
    private function admit(string $key): self
    {
        $node = $this;

        foreach ($key === '' ? [] : self::segments($key) as $segment) {
            if ($node->children !== []) {
                $node = $node->child($segment);
            } elseif ($node->each !== null) {
                $node = $node->each;
            }
        }

        return $node;
    }

    private function child(string $segment): self
    {
        if ($segment === '*') {
            return $this->each ??= new self;
        }

        if (Value::isKnown($segment) && ! str_contains($segment, '*')) {
            return $this->children[str_replace('\.', '.', $segment)] ??= new self;
        }

        $this->open = true;

        return new self;
    }

    /** @return list<string> */
    private static function segments(string $key): array
    {
        return preg_split('/(?<!\\\\)\./', $key) ?: [];
    }

    /** Where a field is excluded, so is everything below it. */
    private function applyExclusions(bool $excluded): void
    {
        if ($excluded && $this->field) {
            [$this->field->required, $this->field->nullable] = [false, true];
        }

        foreach (array_filter([$this->each, ...array_values($this->children)]) as $node) {
            $node->applyExclusions($excluded || $this->field?->excludable);
        }
    }

    /** Laravel asks for `address.city` even where `address` is nullable or left out. */
    private function hasRequiredChild(): bool
    {
        return array_filter($this->children, fn (self $child) => $child->isRequired()) !== [];
    }

    private function isRequired(): bool
    {
        return $this->field?->required || $this->hasRequiredChild();
    }

    private function type(string $indent, bool $raw, bool $isItem = false): string
    {
        $field = $this->field;
        $kinds = $field->kinds ?? ['any'];
        $nullable = ($field->nullable ?? ! $isItem) && ! $this->hasRequiredChild();

        if (in_array('any', $kinds, true)) {
            if ($this->children === [] && $this->each === null) {
                return $nullable || $field === null ? 'any' : 'string | number | boolean | '.self::ANY_ARRAY;
            }

            $kinds = [...$kinds, 'list', 'map'];
        }

        $literals = array_filter($field->literals ?? [], fn (mixed $it) => ! in_array(Field::kindOf($it), $kinds, true));

        return implode(' | ', array_unique([
            ...array_map(self::quote(...), $literals),
            ...array_intersect(['string', 'number', 'boolean'], $kinds),
            ...in_array('file', $kinds, true) ? ['Blob'] : [],
            ...in_array('list', $kinds, true) ? [$this->container($kinds, $indent, $raw)] : [],
            ...$nullable ? ['null'] : [],
        ])) ?: 'never';
    }

    /** @param  list<string>  $kinds */
    private function container(array $kinds, string $indent, bool $raw): string
    {
        $raw = $raw || $this->raw;
        $keys = $this->field->keys ?? [];

        if ($this->children !== [] || $keys !== []) {
            return $this->object($keys, $indent, $raw);
        }

        $each = $this->each ?? new self;
        $each->field ??= $this->each ? null : $this->field?->items;
        $item = $this->open ? 'any' : $each->type($indent, $raw, true);

        if (in_array('map', $kinds, true)) {
            return $item === 'any' ? self::ANY_ARRAY : "Many<{$item}>";
        }

        return "Array<{$item}>";
    }

    /** @param  array<bool>  $keys */
    private function object(array $keys, string $indent, bool $raw): string
    {
        $children = $this->children + array_map(fn () => $this->each ?? new self, $keys);
        $members = '';

        foreach ($children as $key => $child) {
            // A list has no type for one position, so it could not meet a required number.
            $required = ! is_int($key) && (($keys[$key] ?? false) || ($child !== $this->each && $child->isRequired()));
            $type = ! $required && in_array($key, self::INHERITED, true) ? 'any' : $child->type("{$indent}  ", $raw);

            $members .= "{$indent}  ".self::quote((string) $key).($required ? '' : '?').": {$type};\n";
        }

        $hasPositions = array_filter(array_keys($children), is_int(...)) !== [];
        $open = $this->field?->open || $hasPositions || ($keys === [] && ($raw || $this->open || $this->each));

        return "{\n{$members}".($open ? "{$indent}  [key: string]: any;\n" : '')."{$indent}}";
    }

    private static function quote(string|int|float|bool $literal): string
    {
        return json_encode($literal, JSON_UNESCAPED_SLASHES | JSON_UNESCAPED_UNICODE | JSON_INVALID_UTF8_SUBSTITUTE | JSON_THROW_ON_ERROR);
    }
}
