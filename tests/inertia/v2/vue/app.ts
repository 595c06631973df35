import { createInertiaApp } from '@inertiajs/vue3';
import { createApp, createSSRApp, h } from 'vue';
import { ZiggyVue } from 'ziggy-js/vue';
import { resolve } from './resolve';

createInertiaApp({
  resolve,
  setup({ el, App, props, plugin }) {
    const app = (el.firstChild ? createSSRApp : createApp)(() => h(App, props)).use(plugin);
    app.use(ZiggyVue).mount(el);
  },
});
