import { createInertiaApp } from '@inertiajs/svelte';
import createServer from '@inertiajs/svelte/server';
import { render } from 'svelte/server';
import { fromInertia } from 'ziggy-js';
import { provideZiggy } from 'ziggy-js/svelte';
import { resolve } from './resolve';

createServer((page) =>
  createInertiaApp({
    page,
    resolve,
    setup({ App, props }) {
      const context = new Map();
      provideZiggy(fromInertia(page), { context, location: page.url });
      return render(App, { props, context });
    },
  }),
);
