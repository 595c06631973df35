import { createInertiaApp, usePage } from '@inertiajs/svelte';
import { provideZiggy } from 'ziggy-js/svelte';
import Layout from '@example/svelte/Layout.svelte';

createInertiaApp({
  pages: '../../../../../apps/laravel/resources/inertia/svelte/pages',
  layout: () => Layout,
  withApp: (context, { ssr, page }) => provideZiggy(() => (ssr ? page : usePage()).props.ziggy, context),
});
