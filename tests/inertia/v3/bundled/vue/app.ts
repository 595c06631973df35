import Layout from '@example/vue/Layout.vue';
import { createInertiaApp, usePage } from '@inertiajs/vue3';
import { fromInertia } from 'ziggy-js';
import { ZiggyVue } from 'ziggy-js/vue';
import { Ziggy } from '../ziggy';

createInertiaApp({
  pages: '../../../../../apps/laravel/resources/inertia/vue/pages',
  layout: () => Layout,
  withApp: (app, { ssr, page }) => app.use(ZiggyVue, () => fromInertia(ssr ? page : usePage(), Ziggy)),
});
