<?php

declare(strict_types=1);

namespace Ziggy\Laravel\Routes;

use Closure;
use Illuminate\Database\Eloquent\Model;
use ReflectionClass;
use Throwable;

/**
 * Eloquent counts a model as booted even if booting threw. Were we only to catch that, the app would
 * go on to query the model without the global scopes that it never got.
 *
 * @internal
 */
final class ModelBoots
{
    /**
     * @template T
     *
     * @param  Closure(): T  $work
     * @return T
     */
    public static function undoneOnFailure(Closure $work): mixed
    {
        $model = new ReflectionClass(Model::class);
        $before = [];

        foreach (array_filter(['booted', 'booting'], $model->hasProperty(...)) as $property) {
            $before[$property] = $model->getStaticPropertyValue($property);
        }

        try {
            return $work();
        } catch (Throwable $failure) {
            // A model that did boot must not boot again, or its listeners would be added twice.
            if (in_array('bootIfNotBooted', array_column($failure->getTrace(), 'function'), true)) {
                array_map($model->setStaticPropertyValue(...), array_keys($before), $before);
            }

            throw $failure;
        }
    }
}
