import { createInertiaApp, usePage } from '@inertiajs/svelte';
import { hydrate } from 'svelte';
import { fromStore } from 'svelte/store';
import { fromInertia } from 'ziggy-js';
import { provideZiggy } from 'ziggy-js/svelte';
import { resolve } from './resolve';

const page = fromStore(usePage());

createInertiaApp({
  resolve,
  setup({ el, App, props }) {
    const context = new Map();
    provideZiggy(() => fromInertia(page.current), { context, location: () => page.current.url });
    hydrate(App, { target: el!, props, context });
  },
});
