<?php

return [
    'route-function-path' => env('ROUTE_SCRIPT'),
    'skip-route-function' => env('SKIP_ROUTE_FUNCTION', false),
    'except' => ['storage.*'],
];
