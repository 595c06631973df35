import { createInertiaApp, usePage } from '@inertiajs/vue3';
import { createApp, createSSRApp, h } from 'vue';
import { fromInertia } from 'ziggy-js';
import { ZiggyVue } from 'ziggy-js/vue';
import { resolve } from './resolve';

const page = usePage();

createInertiaApp({
  resolve,
  setup({ el, App, props, plugin }) {
    const app = (el.firstChild ? createSSRApp : createApp)(() => h(App, props)).use(plugin);
    app.use(ZiggyVue, () => fromInertia(page)).mount(el);
  },
});
