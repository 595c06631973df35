<?php

return [
    'groups' => [
        'shared' => ['home'],
        'red' => ['red.*'],
        'blue' => ['blue.*'],
        'digits' => ['digits'],
        'blue-team' => ['home', 'blue.*'],
        'numbered' => ['home', 'numbered.*', '7'],
    ],
    'route-function-path' => env('ROUTE_SCRIPT'),
];
