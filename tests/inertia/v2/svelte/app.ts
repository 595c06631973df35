import { createInertiaApp, usePage } from '@inertiajs/svelte';
import { hydrate } from 'svelte';
import { withZiggy } from 'ziggy-js/svelte';
import { resolve } from './resolve';

createInertiaApp({
  resolve,
  setup({ el, App, props }) {
    hydrate(App, { target: el!, props, context: withZiggy(new Map(), usePage()) });
  },
});
