import { test } from 'vitest';
import { createSSRApp, h } from 'vue';
import { renderToString } from 'vue/server-renderer';
import { describeRoute, expectRendersNotToMix } from '../../../tooling/adapter-tests';
import { useRoute, ZiggyVue } from '../src/index';

test('200 interleaved renders keep their own location and defaults', () =>
  expectRendersNotToMix((config, pause) => {
    const Menu = {
      async setup() {
        const route = useRoute();
        route.configure({ defaults: config.defaults });
        await pause();
        return () => h('p', describeRoute(route));
      },
    };
    return renderToString(createSSRApp(Menu).use(ZiggyVue, { ...config, defaults: {} }));
  }));
