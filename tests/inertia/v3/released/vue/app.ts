import { createInertiaApp, usePage } from '@inertiajs/vue3';
import { ZiggyVue } from 'ziggy-js/vue';
import Layout from '@example/vue/Layout.vue';

createInertiaApp({
  pages: '../../../../../apps/laravel/resources/inertia/vue/pages',
  layout: () => Layout,
  withApp: (app, { ssr, page }) => app.use(ZiggyVue, () => (ssr ? page : usePage()).props.ziggy),
});
