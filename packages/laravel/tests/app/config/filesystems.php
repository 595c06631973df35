<?php

// Laravel's own local disk would add two named routes.
return ['disks' => ['local' => ['driver' => 'local', 'root' => storage_path()]]];
