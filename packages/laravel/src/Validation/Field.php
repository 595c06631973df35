<?php

declare(strict_types=1);

namespace Ziggy\Laravel\Validation;

use Ziggy\Laravel\Source\Value;

/**
 * What one field's rules let a client send.
 *
 * @internal
 *
 * @phpstan-import-type Rules from RuleLists
 */
final class Field
{
    private const TEXT_OR_NUMBER = ['string', 'number'];

    /**
     * Rules, the kinds of value that pass them, and of those the kinds that are natural in JSON: `integer` passes
     * '5' too, but only beside `string` is that what a client means to send.
     */
    private const KINDS = [
        ['string email url active_url uuid ulid ip ipv4 ipv6 mac_address timezone alpha hex_color lowercase uppercase current_password', ['string'], ['string']],
        ['date before before_or_equal after after_or_equal date_equals date_format json', self::TEXT_OR_NUMBER, ['string']],
        ['integer numeric multiple_of', self::TEXT_OR_NUMBER, ['number']],
        ['decimal digits digits_between min_digits alpha_num alpha_dash regex not_regex starts_with ends_with', self::TEXT_OR_NUMBER, self::TEXT_OR_NUMBER],
        ['boolean accepted declined', ['boolean', 'string', 'number'], ['boolean']],
        ['file image mimes mimetypes extensions dimensions', ['file'], ['file']],
        ['array contains doesnt_contain required_array_keys in_array_keys', ['list', 'map'], ['list', 'map']],
        ['list', ['list'], ['list']],
    ];

    public bool $required = true;

    public bool $nullable = false;

    /** Whether the rules of the fields below it may be skipped too. */
    public bool $excludable = false;

    /** @var list<string> Of string, number, boolean, file, list, map, and 'any' where no rule says. */
    public array $kinds = [];

    /** @var list<scalar> */
    public array $literals = [];

    /** What the items of an array have to be, where the array's own rules say so. */
    public ?self $items = null;

    /** @var array<bool> The keys that its rules name, and whether an array must have them. */
    public array $keys = [];

    /** Whether an array may have other keys than those with rules. */
    public bool $open = false;

    /** @var list<string> The other fields that its rules compare it with. */
    public array $mentions = [];

    /** The field that has to repeat it, where '' is the usual name, and whether it always has to. */
    public ?string $confirmation = null;

    public bool $alwaysConfirmed = true;

    public static function of(mixed $rules): self
    {
        $field = new self;
        $lists = array_merge(...array_map(RuleLists::of(...), Value::present($rules)));
        $ruled = array_filter($lists, fn (array $list) => array_keys($list) !== [Value::ABSENT]);

        foreach ($ruled as $list) {
            $field->allow($list, count($lists) === 1);
        }

        // A branch without the field makes it optional, and leaves its type, unless the others only forbid it.
        if (Value::mayBeAbsent($rules) || count($ruled) < count($lists)) {
            [$field->required, $field->nullable] = [false, true];
            $field->kinds = $field->kinds === [] && array_filter($field->literals, fn (mixed $it) => $it !== '') === [] ? ['any'] : $field->kinds;
        }

        return $field;
    }

    public static function kindOf(string|int|float|bool $literal): string
    {
        return is_int($literal) || is_float($literal) ? 'number' : gettype($literal);
    }

    /** @param  Rules  $rules */
    private function allow(array $rules, bool $isOnlyList): void
    {
        $names = array_keys($rules);
        $has = fn (array $among, string ...$wanted) => array_intersect($among, $wanted) !== [];

        // The rules ahead of an exclusion apply all the same. One that cannot be read may be an exclusion, or `sometimes`.
        $exclusions = preg_grep('/^(exclude(_if|_unless|_with|_without)?|\0)$/', $names) ?: [];
        $firm = array_slice($names, 0, (int) (array_key_first($exclusions) ?? count($names)));
        $filled = $has($firm, 'required', 'accepted', 'declined');

        $this->required = $this->required && ($filled || $has($firm, 'present')) && ! $has($names, 'sometimes', Value::UNKNOWN);
        $this->excludable = $this->excludable || $exclusions !== [];
        $this->relate($rules, $filled && $has($firm, 'confirmed'), $isOnlyList);

        if ($has($firm, 'missing')) {
            return;
        }

        if ($has($firm, 'prohibited')) {
            [$this->literals[], $this->nullable] = ['', true];

            return;
        }

        $passesNull = $this->allowValues($has($names, 'exclude') ? array_intersect_key($rules, array_flip($firm)) : $rules);
        $this->nullable = $this->nullable || (! $filled && ! $has($firm, 'filled') && ($passesNull || $exclusions !== [] || $has($names, 'nullable')));
    }

    /**
     * @param  Rules  $rules
     * @return bool Whether null passes without `nullable`.
     */
    private function allowValues(array $rules): bool
    {
        [$passing, $natural] = self::kindsOf($rules);
        $values = match (true) {
            isset($rules['accepted']) => [true, 'yes', 'on', 1, 'true'],
            isset($rules['declined']) => [false, 'no', 'off', 0, 'false'],
            default => $rules['in'] ?? null,
        };
        $isListed = array_key_exists('in', $rules);
        $isLookedUp = array_key_exists('exists', $rules);
        $isUntyped = $passing === null;

        if ($isUntyped && ! $isListed && ! $isLookedUp) {
            $this->kinds[] = 'any';

            return true;
        }

        $passing ??= ['string', 'number', 'boolean'];
        $kinds = $isUntyped ? self::TEXT_OR_NUMBER : (array_values(array_intersect($passing, $natural)) ?: $passing);

        if (in_array('list', $kinds, true)) {
            // Both rules test each item of an array.
            $this->allowItems($isListed ? ['in' => $values] : ($isLookedUp ? ['in' => null] : []));
            $values = null;
        } elseif ($isUntyped && ! $isListed) {
            $this->allowItems(['in' => null]);
            $kinds[] = 'list';
        }

        if ($values === null) {
            array_push($this->kinds, ...$kinds ?: ['any']);

            return false;
        }

        foreach ($values as $value) {
            $forms = self::formsOf($value, in_array('boolean', $natural, true));
            $among = fn (array $kinds) => array_filter($forms, fn (mixed $form) => in_array(self::kindOf($form), $kinds, true));

            // `in:0,1` beside `boolean` is as naturally met by a number.
            $isFlag = is_bool($forms[0]) || in_array('boolean', $kinds, true);
            array_push($this->literals, ...($isFlag ? [] : $among($kinds)) ?: $among($passing));
        }

        // `in` casts the value to a string.
        return $isUntyped && in_array('', array_map(strval(...), $values), true);
    }

    /** @param  Rules  $rules */
    private function allowItems(array $rules): void
    {
        $this->items ??= new self;
        $this->items->allow($rules, true);
    }

    /**
     * @param  Rules  $rules
     * @return array{list<string>|null, list<string>} The kinds that pass all rules, if any rule limits them, and the natural ones.
     */
    private static function kindsOf(array $rules): array
    {
        $passing = null;
        $natural = preg_grep('/^[UYymdjnHGis]+$/', array_map(strval(...), $rules['date_format'] ?? [])) ? ['number'] : [];

        foreach (self::KINDS as [$names, $passes, $means]) {
            if (array_intersect_key($rules, array_flip(explode(' ', $names))) !== []) {
                $passing = array_values(array_intersect($passing ?? $passes, $passes));
                array_push($natural, ...$means);
            }
        }

        return [$passing, $natural];
    }

    /** @return list<scalar> The values that a listed one equals, once they are cast to a string. */
    private static function formsOf(string|int|float|bool|null $value, bool $asBoolean): array
    {
        $text = (string) $value;

        return [
            ...is_bool($value) || ($asBoolean && $text === '1') ? [(bool) $value] : [],
            $text,
            ...is_numeric($text) && (string) +$text === $text ? [+$text] : [],
        ];
    }

    /** @param  Rules  $rules */
    private function relate(array $rules, bool $alwaysConfirmed, bool $isOnlyList): void
    {
        $this->alwaysConfirmed = $this->alwaysConfirmed && $alwaysConfirmed;

        foreach ($rules as $name => $parameters) {
            $texts = array_map(strval(...), $parameters ?? []);

            if ($name === 'confirmed') {
                $this->confirmation = $parameters === null ? Value::UNKNOWN : $texts[0] ?? '';
            } elseif ($name === 'array' || $name === 'required_array_keys') {
                $this->keys = array_replace($this->keys, array_fill_keys($texts, $name !== 'array' && $isOnlyList), array_filter($this->keys));
                $this->open = $this->open || $parameters === null || ($name !== 'array' && empty($rules['array']));
            } elseif (preg_match('/^(required|present|missing|exclude)_with(out)?(_all)?$|^(same|different|prohibits)$/', $name)) {
                array_push($this->mentions, ...$texts);
            } elseif (preg_match('/_(if|unless)(_accepted|_declined)?$|^in_array$/', $name)) {
                array_push($this->mentions, ...array_slice($texts, 0, 1));
            } elseif (preg_match('/^([gl]te?|(after|before)(_or_equal)?)$/', $name)) {
                array_push($this->mentions, ...array_filter($texts, fn (string $it) => ! is_numeric($it) && strtotime($it) === false));
            }
        }
    }
}
