import { createInertiaApp } from '@inertiajs/vue3';
import createServer from '@inertiajs/vue3/server';
import { createSSRApp, h } from 'vue';
import { renderToString } from 'vue/server-renderer';
import { ZiggyVue } from 'ziggy-js';
import { resolvePage } from './resolve-page';

createServer((page) => {
  const { ziggy } = page.props;
  const config = { ...ziggy, location: new URL(ziggy.location) };

  return createInertiaApp({
    page,
    render: renderToString,
    resolve: resolvePage,
    setup: ({ App, props, plugin }) =>
      createSSRApp(() => h(App, props))
        .use(plugin)
        .use(ZiggyVue, config),
  });
});
