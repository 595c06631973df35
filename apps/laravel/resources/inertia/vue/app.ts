import { createInertiaApp, usePage } from '@inertiajs/vue3';
import { fromInertia } from 'ziggy-js';
import { ZiggyVue } from 'ziggy-js/vue';
import Layout from './Layout.vue';

createInertiaApp({
  layout: () => Layout,
  withApp: (app, { ssr, page }) => app.use(ZiggyVue, () => fromInertia(ssr ? page : usePage())),
});
