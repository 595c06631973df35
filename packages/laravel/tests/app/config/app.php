<?php

use Illuminate\Support\ServiceProvider;

return [
    'env' => 'testing',
    'debug' => false,
    'url' => 'https://app.test',
    'locale' => 'en',
    'providers' => ServiceProvider::defaultProviders()->toArray(),
];
