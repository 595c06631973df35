<?php

return [

    /*
     * Which named routes reach JavaScript. Set one of the two: with both, nothing is filtered and a
     * warning is logged. In a pattern `*` matches any text, and a leading `!` makes an exception.
     *
     * Filtering is not authorisation. A route that is left out still answers requests.
     */
    'only' => null,   // ['home', 'posts.*', '!posts.destroy']
    'except' => null, // ['horizon.*', 'telescope*']

    /*
     * Named lists of patterns for `@routes('admin')`, `new Ziggy('admin')` and `--group=admin`.
     * A group outranks `only` and `except`.
     */
    'groups' => [
        // 'admin' => ['admin.*', 'users.*'],
    ],

    /*
     * Export each route's middleware: true for all of it, or a list of the names to export.
     */
    'middleware' => false,

    /*
     * 'strict': the controller receives exactly the text that route() was given, or route() throws.
     * 'laravel': `?`, `#`, `%` and `/` in a path value are left as they are, as in Ziggy.
     */
    'encoding' => 'strict',

    /*
     * Leave the global route() function out of `@routes`, for apps that import it from 'ziggy-js'.
     */
    'skip-route-function' => false,

    /*
     * The script that `@routes` inlines to define route(). When null, it is this package's own copy
     * (an archive install has one), or else node_modules/ziggy-js/dist/route.iife.js.
     */
    'route-function-path' => null,

    'output' => [

        /*
         * Where `ziggy:generate` writes. The types go beside the module unless they have a path.
         */
        // 'path' => 'resources/js/ziggy.js',
        // 'types-path' => 'resources/js/ziggy.d.ts',

        /*
         * The classes that format each kind of output. Extend one and override __toString().
         */
        // 'script' => Ziggy\Laravel\Output\Script::class,
        // 'merge_script' => Ziggy\Laravel\Output\MergeScript::class,
        // 'json' => Ziggy\Laravel\Output\Json::class,
        // 'file' => Ziggy\Laravel\Output\File::class,
        // 'types' => Ziggy\Laravel\Output\Types::class,

    ],

];
