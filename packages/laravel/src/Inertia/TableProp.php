<?php

declare(strict_types=1);

namespace Ziggy\Laravel\Inertia;

use Inertia\OnceProp;

/**
 * A once prop whose key is found only when a page is rendered. `share()` also runs for redirects and downloads.
 *
 * @internal
 */
final class TableProp extends OnceProp
{
    public function __construct(private Table $table, private Visit $visit)
    {
        parent::__construct(fn () => ['hash' => $table->hash(), 'routes' => $table->routes()]);
    }

    public function getKey(): string
    {
        return Visit::onceKey($this->table->hash());
    }

    public function shouldBeRefreshed(): bool
    {
        return parent::shouldBeRefreshed() || ! $this->visit->holds($this->table);
    }
}
