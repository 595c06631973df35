import { createInertiaApp, usePage } from '@inertiajs/svelte';
import { provideZiggy } from 'ziggy-js/svelte';
import Layout from './Layout.svelte';

createInertiaApp({
  layout: () => Layout,
  withApp: (context, { ssr, page }) => provideZiggy(() => (ssr ? page : usePage()).props.ziggy, context),
});
