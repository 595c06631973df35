// Written as for Ziggy itself: the root entry's plugin, with the config that `@routes` put on the page.
import { createInertiaApp } from '@inertiajs/vue3';
import { createSSRApp, h } from 'vue';
import { ZiggyVue } from 'ziggy-js';
import { resolvePage } from './resolve-page';

createInertiaApp({
  resolve: resolvePage,
  setup({ el, App, props, plugin }) {
    const app = createSSRApp(() => h(App, props));
    app.use(plugin).use(ZiggyVue).mount(el);
  },
});
