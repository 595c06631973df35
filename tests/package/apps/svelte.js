import { get } from 'svelte/store';
import { createRouteStore } from 'ziggy-js/svelte';
import { describe, Ziggy } from './config.js';

console.log(describe(get(createRouteStore(Ziggy))));
