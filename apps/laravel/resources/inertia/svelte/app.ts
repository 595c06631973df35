import { createInertiaApp, usePage } from '@inertiajs/svelte';
import { fromInertia } from 'ziggy-js';
import { provideZiggy } from 'ziggy-js/svelte';
import Layout from './Layout.svelte';

createInertiaApp({
  layout: () => Layout,
  withApp(context, { ssr, page }) {
    const current = ssr ? page : usePage();
    provideZiggy(() => fromInertia(current), { context, location: () => current.url });
  },
});
