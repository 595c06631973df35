<?php

// Inertia's DevTools would add routes to the app, and write every request to storage/.
return ['devtools' => ['enabled' => false]];
