<?php

return ['route-function-path' => env('ROUTE_SCRIPT'), 'except' => ['storage.*']];
