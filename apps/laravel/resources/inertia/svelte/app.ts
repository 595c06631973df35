import { createInertiaApp, usePage } from '@inertiajs/svelte';
import { withZiggy } from 'ziggy-js/svelte';
import Layout from './Layout.svelte';

createInertiaApp({
  layout: () => Layout,
  withApp: (context, { ssr, page }) => withZiggy(context, ssr ? page : usePage()),
});
