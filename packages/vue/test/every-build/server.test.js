import { createInertiaApp } from '@inertiajs/vue3';
import { describe, test } from 'vitest';
import { createSSRApp, h } from 'vue';
import { renderToString } from 'vue/server-renderer';
import { APP, describeRoute, expectRendersNotToMix } from '../../../../tooling/adapter-tests';
import { PLUGINS } from '../support';
import { withOptionsApi } from './support';

function renderPage(location, props, pause, ...plugin) {
  const Menu = {
    setup: async () => void (await pause()),
    render: ({ route }) => h('p', describeRoute(route)),
  };
  return createInertiaApp({
    page: { component: 'Menu', url: new URL(location).pathname, props },
    render: renderToString,
    resolve: () => ({ ...Menu, inheritAttrs: false }),
    setup: ({ App, props, plugin: inertia }) =>
      createSSRApp({ render: () => h(App, props) })
        .use(...plugin)
        .use(inertia),
  }).then(({ body }) => body);
}

describe.each([true, false])('200 interleaved Inertia renders, with the options API %s', (isOn) => {
  withOptionsApi(isOn);

  test.each(Object.entries(PLUGINS))("each take their own page's URL under %s", (_, ziggy) =>
    expectRendersNotToMix(({ location, ...config }, pause) => renderPage(location, {}, pause, ziggy, config)),
  );

  test.each([
    [
      'toInertia()',
      ({ routes, defaults }) => ({
        ziggy: { url: APP, defaults, table: 'a' },
        ziggyTable: { hash: 'a', routes },
      }),
    ],
    ['Breeze', (ziggy) => ({ ziggy })],
  ])('each take their own config from the props of %s', (_, toProps) =>
    expectRendersNotToMix((config, pause) =>
      renderPage(config.location, toProps(config), pause, PLUGINS['ziggy-js/vue']),
    ),
  );
});
