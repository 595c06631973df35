<?php

return ['groups' => ['team' => ['team.*', '!*.history']]];
