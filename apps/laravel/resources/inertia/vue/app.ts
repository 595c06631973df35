import { createInertiaApp, usePage } from '@inertiajs/vue3';
import { ZiggyVue } from 'ziggy-js/vue';
import Layout from './Layout.vue';

createInertiaApp({
  layout: () => Layout,
  withApp: (app, { ssr, page }) => app.use(ZiggyVue, () => (ssr ? page : usePage()).props.ziggy),
});
