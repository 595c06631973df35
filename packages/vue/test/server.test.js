import { route as importedRoute } from '@ziggy/core';
import { createInertiaApp } from '@inertiajs/vue3';
import { createPinia, defineStore } from 'pinia';
import { describe, expect, test } from 'vitest';
import { createSSRApp, h } from 'vue';
import { createMemoryHistory, createRouter, RouterView } from 'vue-router';
import { renderToString } from 'vue/server-renderer';
import { APP, blogConfig, describeRoute, expectRendersNotToMix } from '../../../tooling/adapter-tests';
import { useRoute, ZiggyVue } from '../src/index';
import { PLUGINS } from './support';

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

describe.each(Object.entries(PLUGINS))('200 interleaved renders with the plugin from %s', (_, ziggy) => {
  const slowMenu = (pause) => ({
    setup: async () => void (await pause()),
    render: ({ route }) => h('p', describeRoute(route)),
  });

  test("each take their own Inertia page's URL", () =>
    expectRendersNotToMix(async ({ location, ...config }, pause) => {
      const { body } = await createInertiaApp({
        page: { component: 'Menu', url: new URL(location).pathname, props: {} },
        render: renderToString,
        resolve: () => slowMenu(pause),
        setup: ({ App, props, plugin }) =>
          createSSRApp(() => h(App, props))
            .use(ziggy, config)
            .use(plugin),
      });
      return body;
    }));

  test("each take their own vue-router's URL, under its base", () =>
    expectRendersNotToMix(async ({ location, ...config }, pause) => {
      const routes = [{ path: '/posts/:post', component: slowMenu(pause) }];
      const router = createRouter({ history: createMemoryHistory('/blog/'), routes });
      await router.push(new URL(location).pathname);
      return renderToString(
        createSSRApp(() => h(RouterView))
          .use(ziggy, { ...config, url: `${APP}/blog` })
          .use(router),
      );
    }));
});

test("a setup store finds its own request's config", () =>
  expectRendersNotToMix((config, pause) => {
    const useMenu = defineStore('menu', () => {
      const route = useRoute();
      return { describe: () => describeRoute(route) };
    });
    const Menu = {
      async setup() {
        const menu = useMenu();
        await pause();
        return () => h('p', menu.describe());
      },
    };
    return renderToString(createSSRApp(Menu).use(createPinia()).use(ZiggyVue, config));
  }));

test("a request's config is not found outside its components", async () => {
  const Page = {
    async setup() {
      await null;
      expect(() => useRoute()('posts.index')).toThrow('missing configuration');
      expect(() => importedRoute('posts.index')).toThrow('missing configuration');
      return () => 'checked';
    },
  };
  expect(await renderToString(createSSRApp(Page).use(ZiggyVue, blogConfig()))).toBe('checked');
});
