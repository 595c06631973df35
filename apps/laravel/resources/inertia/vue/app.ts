import { createInertiaApp } from '@inertiajs/vue3';
import { ZiggyVue } from 'ziggy-js/vue';
import Layout from './Layout.vue';

createInertiaApp({
  layout: () => Layout,
  withApp: (app) => app.use(ZiggyVue),
});
