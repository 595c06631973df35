import { createInertiaApp } from '@inertiajs/vue3';
import createServer from '@inertiajs/vue3/server';
import { createSSRApp, h } from 'vue';
import { renderToString } from 'vue/server-renderer';
import type { Config } from 'ziggy-js';
import { ZiggyVue } from 'ziggy-js/vue';
import { resolve } from '../../vue/resolve';

createServer((page) =>
  createInertiaApp({
    page,
    resolve,
    render: renderToString,
    setup({ App, props, plugin }) {
      const app = createSSRApp(() => h(App, props)).use(plugin);
      return app.use(ZiggyVue, page.props.ziggy as Config);
    },
  }),
);
