<?php

// Laravel's own local disk would add routes that serve and accept files.
return ['disks' => ['local' => ['driver' => 'local', 'root' => storage_path('app')]]];
