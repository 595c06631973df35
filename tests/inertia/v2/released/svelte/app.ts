import { createInertiaApp, usePage } from '@inertiajs/svelte';
import { hydrate } from 'svelte';
import { fromStore } from 'svelte/store';
import { provideZiggy } from 'ziggy-js/svelte';
import { resolve } from '../../svelte/resolve';

const page = fromStore(usePage());

createInertiaApp({
  resolve,
  setup({ el, App, props }) {
    const context = new Map();
    provideZiggy(() => page.current.props.ziggy, context);
    hydrate(App, { target: el!, props, context });
  },
});
