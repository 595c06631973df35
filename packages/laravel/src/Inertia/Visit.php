<?php

declare(strict_types=1);

namespace Ziggy\Laravel\Inertia;

use Illuminate\Http\Request;
use Illuminate\Support\Arr;

/**
 * What Inertia's client says of itself in a request's headers.
 *
 * @internal
 */
final class Visit
{
    private const KEY_PREFIX = 'ziggy:';

    private const HELD = 'X-Inertia-Except-Once-Props';

    private const ONLY = 'X-Inertia-Partial-Data';

    private const EXCEPT = 'X-Inertia-Partial-Except';

    public function __construct(private Request $request) {}

    public static function onceKey(string $hash): string
    {
        return self::KEY_PREFIX.$hash;
    }

    public function loadsDocument(): bool
    {
        return ! $this->request->hasHeader('X-Inertia');
    }

    /** Whether the client understands once props, and has been sent some table. */
    public function holdsATable(): bool
    {
        return $this->heldKeys() !== [];
    }

    /** After a partial reload the client still lists the key of the table that was replaced, before the new one. */
    public function holds(Table $table): bool
    {
        return Arr::last($this->heldKeys()) === self::onceKey($table->hash());
    }

    /**
     * A partial reload pays no heed to what the client holds: it sends what its lists name. Amending those lists is
     * the one way to send the table only when it differs, together with its key.
     */
    public function amendPartialReload(Table $table): void
    {
        if (! $this->request->hasHeader('X-Inertia-Partial-Component')) {
            return;
        }

        $only = $this->listIn(self::ONLY);

        // Sending a replaced table again would not move its key to the end. fromInertia() still has that table.
        if (in_array(self::onceKey($table->hash()), $this->heldKeys(), true)) {
            if ($only === []) {
                $this->addTableTo(self::EXCEPT);
            }
        } elseif ($only !== [] && ($this->holdsATable() || in_array(Props::CONFIG, $only, true))) {
            $this->addTableTo(self::ONLY);
        }
    }

    /** @return array<string> */
    private function heldKeys(): array
    {
        return array_filter($this->listIn(self::HELD), fn (string $key) => str_starts_with($key, self::KEY_PREFIX));
    }

    private function addTableTo(string $header): void
    {
        $this->request->headers->set($header, implode(',', array_unique([...$this->listIn($header), Props::TABLE])));
    }

    /** @return array<string> */
    private function listIn(string $header): array
    {
        return array_filter(explode(',', (string) $this->request->headers->get($header)));
    }
}
