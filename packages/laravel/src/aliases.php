<?php

declare(strict_types=1);

namespace Ziggy\Laravel;

// The class names of tightenco/ziggy 2 (Tighten\Ziggy) and 1 (Tightenco\Ziggy). PHP does not autoload to check a type,
// so a class gets them as soon as it is loaded by any name. That is why this loader stands ahead of Composer's.
spl_autoload_register(static function (string $class): void {
    $pattern = '/^(?:Ziggy\\\\Laravel|Tighten(?:co)?\\\\Ziggy)\\\\'
        .'(Ziggy(?:ServiceProvider)?|(?:Blade|Command)RouteGenerator|Output\\\\(?:File|Json|MergeScript|Script|Types))$/';

    if (! preg_match($pattern, $class, $match)) {
        return;
    }

    $ours = __NAMESPACE__."\\{$match[1]}";

    if (! class_exists($ours, autoload: false)) {
        require __DIR__.'/'.strtr($match[1], '\\', '/').'.php';
    }

    foreach (["Tighten\\Ziggy\\{$match[1]}", "Tightenco\\Ziggy\\{$match[1]}"] as $alias) {
        if (! class_exists($alias, autoload: false)) {
            class_alias($ours, $alias);
        }
    }
}, prepend: true);

// A loader that is registered later may get ahead of ours, and custom formatters declare parameters of this type.
class_exists('Tighten\Ziggy\Ziggy');
