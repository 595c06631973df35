// Loaded beside an entry, so that a test can make any visit and look at the mounted app's config.
import { router } from '@inertiajs/core';
import { route } from 'ziggy-js';

window.probe = { router, route };
