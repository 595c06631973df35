<?php

// The same app in a subfolder.
require __DIR__.'/../index.php';
