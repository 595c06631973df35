<?php

return ['driver' => 'array', 'lifetime' => 1, 'cookie' => 'session'];
