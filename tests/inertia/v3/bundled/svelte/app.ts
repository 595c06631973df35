import { createInertiaApp, usePage } from '@inertiajs/svelte';
import { fromInertia } from 'ziggy-js';
import { provideZiggy } from 'ziggy-js/svelte';
import Layout from '@example/svelte/Layout.svelte';
import { Ziggy } from '../ziggy';

createInertiaApp({
  pages: '../../../../../apps/laravel/resources/inertia/svelte/pages',
  layout: () => Layout,
  withApp(context, { ssr, page }) {
    const current = ssr ? page : usePage();
    provideZiggy(() => fromInertia(current, Ziggy), { context, location: () => current.url });
  },
});
