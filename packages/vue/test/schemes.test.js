// @vitest-environment jsdom
import { describe, expect, test } from 'vitest';
import { createRouter, createWebHistory } from 'vue-router';
import { blogConfig } from '../../../tooling/adapter-tests';
import { mount, PLUGINS } from './support';

const Menu = {
  template: `<p>{{ route.current() }} {{ route.params.post }} {{ route.withQuery({ page: 2 }) }}</p>`,
};

const ROUTERS = {
  'no router': () => () => {},
  Inertia: (url) => (app) => (app.config.globalProperties.$page = { url, props: {} }),
  async 'vue-router'() {
    const router = createRouter({
      history: createWebHistory(),
      routes: [{ path: '/:any(.*)', component: Menu }],
    });
    await router.replace(router.options.history.location);
    return router;
  },
};

describe.each(['php://127.0.0.1', 'capacitor://localhost'])('on %s', (origin) => {
  describe.each(Object.entries(PLUGINS))('the plugin from %s', (_, plugin) => {
    test.each(Object.entries(ROUTERS))('reads the page under %s', async (_, createPlugin) => {
      globalThis.jsdom.reconfigure({ url: `${origin}/posts/1?tab=a` });
      const { text } = mount(Menu, await createPlugin('/posts/1?tab=a'), [
        plugin,
        blogConfig({ url: origin }),
      ]);
      expect(text('p')).toBe(`posts.show 1 ${origin}/posts/1?tab=a&page=2`);
    });
  });
});
