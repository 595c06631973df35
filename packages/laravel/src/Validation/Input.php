<?php

declare(strict_types=1);

namespace Ziggy\Laravel\Validation;

use Illuminate\Validation\Rule;
use Ziggy\Laravel\Source\Arrays;
use Ziggy\Laravel\Source\Instance;
use Ziggy\Laravel\Source\Value;

/**
 * What an action asks of the client's input, by dotted key.
 *
 * @internal
 */
final class Input
{
    /** @var array<mixed> */
    public array $rules = [];

    /** @var array<true> The keys that are used without going through the validator. '' is all of them. */
    public array $read = [];

    /** @var array<Instance> */
    private array $parts = [];

    /** @var array<bool> The keys that the server fills in, and whether it overwrites what the client sent. */
    private array $supplied = [];

    /** The value that stands for a part of the input. Asking for all of it is no use of it yet. */
    public function at(string $key): Instance
    {
        if ($key !== '') {
            $this->read($key);
        }

        return $this->parts[$key] ??= Instance::input($key);
    }

    public function read(string $key): void
    {
        $this->read[$key] = true;
    }

    public function supply(mixed $data, bool $overwrites): void
    {
        foreach (Value::options($data) as $option) {
            foreach (Arrays::from($option) as $key => $value) {
                if (Instance::inputKey($value) !== '' || Value::isKnown($key)) {
                    $field = Value::isKnown($key) ? explode('.', (string) $key)[0] : Value::UNKNOWN;
                    $this->supplied[$field] = $overwrites || ($this->supplied[$field] ?? false);
                }
            }
        }

        // Fields that are not known may be made from any of the client's.
        if (isset($this->supplied[Value::UNKNOWN])) {
            $this->read('');
        }
    }

    /** @param  bool  $certain  Whether every request is validated so. */
    public function validate(mixed $data, mixed $rules, bool $certain): void
    {
        foreach ($this->ofClient($data, $rules) as $key => $new) {
            $new = $certain ? $new : Value::either($new, Value::ABSENT);
            $old = $this->rules[$key] ?? Value::ABSENT;

            // A body has to pass every check that is certain, so the first of those describes it.
            if (Value::mayBeAbsent($old)) {
                $this->rules[$key] = Value::mayBeAbsent($new) ? Value::either($old, $new) : $new;
            }
        }
    }

    /** Rules that a validator may add to those that it has. */
    public function amend(mixed $data, mixed $rules): void
    {
        $when = fn (mixed $condition, mixed $rules) => (new Instance(Rule::class))->after('when', [$condition, $rules]);

        foreach ($this->ofClient($data, $rules) as $key => $added) {
            $this->rules[$key] = Value::map(
                fn (mixed $old) => $old === Value::ABSENT ? Value::either($old, $added) : [$when(true, $old), $when(Value::UNKNOWN, $added)],
                $this->rules[$key] ?? Value::ABSENT,
            );
        }
    }

    public function forgetRules(): void
    {
        $this->rules = [];
        $this->read('');
    }

    /** @return array<mixed> The rules that apply to what the client sends, under the client's keys. */
    private function ofClient(mixed $data, mixed $rules): array
    {
        // Null would be a TypeError, so that branch accepts no body.
        $maps = array_map(Arrays::from(...), array_filter(Value::options($rules), fn (mixed $it) => $it !== null));
        $data = Arrays::from($data);
        $found = [];

        foreach (array_reduce($maps, Arrays::either(...), reset($maps) ?: []) as $key => $rule) {
            [$field, $rest] = preg_split('/(?<!\\\\)(?=\.)/', (string) $key, 2) + ['', ''];
            $isSet = Value::isKnown($field) && array_key_exists($field, $data);
            $source = Instance::inputKey($isSet ? $data[$field] : $data[Value::UNKNOWN] ?? null);

            if ($source !== null) {
                $key = ltrim($source.($isSet ? $rest : ".{$key}"), '.');
                $top = explode('.', $key)[0];
                $supplied = array_intersect_key($this->supplied, array_flip([$top, Value::UNKNOWN]));

                if (in_array(true, $supplied, true)) {
                    $found[$top] = Value::UNKNOWN;
                } else {
                    $found[$key] = $supplied === [] ? $rule : Value::either($rule, Value::ABSENT);
                }
            } elseif ($isSet && Instance::inputKey($data[Value::UNKNOWN] ?? null) === '') {
                // The input, with this field set by the server.
                $found[$field] = Value::UNKNOWN;
            }
        }

        return $found;
    }
}
