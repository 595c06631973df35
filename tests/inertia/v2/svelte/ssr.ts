import { createInertiaApp } from '@inertiajs/svelte';
import createServer from '@inertiajs/svelte/server';
import { render } from 'svelte/server';
import { withZiggy } from 'ziggy-js/svelte';
import { resolve } from './resolve';

createServer((page) =>
  createInertiaApp({
    page,
    resolve,
    setup: ({ App, props }) => render(App, { props, context: withZiggy(new Map(), page) }),
  }),
);
