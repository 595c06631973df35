<?php

declare(strict_types=1);

namespace Ziggy\Laravel\Inertia;

use Illuminate\Http\Request;
use Illuminate\Support\Arr;
use Inertia\AlwaysProp;
use Inertia\OnceProp;
use Ziggy\Laravel\Ziggy;

/**
 * The config as two props, because Inertia 2 cannot nest a once prop.
 *
 * @internal
 */
final class Props
{
    public const CONFIG = 'ziggy';

    public const TABLE = 'ziggyTable';

    private Visit $visit;

    public function __construct(private Ziggy $ziggy, private Request $request)
    {
        $this->visit = new Visit($request);
    }

    /** @return array<string, mixed> */
    public function withTable(): array
    {
        $table = new Table($this->ziggy);
        $config = fn () => [...$this->ofRequest(), 'table' => $table->hash()];

        if (! class_exists(OnceProp::class)) {
            return [self::CONFIG => fn () => [...$config(), 'routes' => $table->routes()]];
        }

        $this->visit->amendPartialReload($table);

        return [
            // New defaults must not meet an old table, so a partial reload brings them only where it checks the table too.
            self::CONFIG => $this->visit->holdsATable() ? new AlwaysProp($config) : $config,
            self::TABLE => new TableProp($table, $this->visit),
        ];
    }

    /** @return array<string, mixed> */
    public function withoutTable(): array
    {
        $config = fn () => $this->ofRequest();

        return [self::CONFIG => class_exists(AlwaysProp::class) ? new AlwaysProp($config) : $config];
    }

    /**
     * Read when the response is built, so that it has the `URL::defaults` of later middleware.
     *
     * @return array<string, mixed>
     */
    private function ofRequest(): array
    {
        $config = Arr::except($this->ziggy->jsonSerialize(), 'routes');

        // Only a whole page is rendered on the server, where nothing else tells the host.
        return $this->visit->loadsDocument() ? [...$config, 'location' => $this->request->fullUrl()] : $config;
    }
}
