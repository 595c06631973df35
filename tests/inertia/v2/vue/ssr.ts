import { createInertiaApp } from '@inertiajs/vue3';
import createServer from '@inertiajs/vue3/server';
import { createSSRApp, h } from 'vue';
import { renderToString } from 'vue/server-renderer';
import { ZiggyVue } from 'ziggy-js/vue';
import { resolve } from './resolve';

createServer((page) =>
  createInertiaApp({
    page,
    resolve,
    render: renderToString,
    setup({ App, props, plugin }) {
      const app = createSSRApp(() => h(App, props)).use(plugin);
      return app.use(ZiggyVue);
    },
  }),
);
