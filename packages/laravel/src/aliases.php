<?php

declare(strict_types=1);

namespace Ziggy\Laravel;

// The class names of tightenco/ziggy 2 (Tighten\Ziggy) and 1 (Tightenco\Ziggy), aliased on first use.
spl_autoload_register(static function (string $class): void {
    if (! preg_match('/^Tighten(?:co)?\\\\Ziggy(\\\\.+)$/', $class, $match)) {
        return;
    }

    if (class_exists($ours = __NAMESPACE__.$match[1])) {
        class_alias($ours, $class);
    }
});

// PHP does not autoload to check a type, and custom formatters declare parameters of these two.
class_exists('Tighten\Ziggy\Ziggy');
class_exists('Tightenco\Ziggy\Ziggy');
