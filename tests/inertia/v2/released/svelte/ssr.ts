import { createInertiaApp } from '@inertiajs/svelte';
import createServer from '@inertiajs/svelte/server';
import { render } from 'svelte/server';
import type { Config } from 'ziggy-js';
import { provideZiggy } from 'ziggy-js/svelte';
import { resolve } from '../../svelte/resolve';

createServer((page) =>
  createInertiaApp({
    page,
    resolve,
    setup({ App, props }) {
      const context = new Map();
      provideZiggy(page.props.ziggy as Config, context);
      return render(App, { props, context });
    },
  }),
);
