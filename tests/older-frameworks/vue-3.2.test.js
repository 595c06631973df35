// @vitest-environment jsdom
import { expect, test } from 'vitest';
import { createApp, inject, nextTick, shallowRef, version } from 'vue';
import { useRoute, ZiggyVue } from '../../packages/vue/src/index';
import { installWithoutVue } from '../../packages/vue/src/without-vue';
import { APP, blogConfig } from '../../tooling/adapter-tests';

test('ziggy-js/vue says which Vue it needs', () => {
  expect(version).toMatch(/^3\.2\./);
  expect(() => createApp({}).use(ZiggyVue, blogConfig())).toThrow('needs Vue 3.3 or later');
  expect(useRoute).toThrow('needs Vue 3.3 or later');
});

test("the root entry's plugin is live in templates, and falls back on the app's function for inject()", async () => {
  const page = shallowRef({ url: '/posts' });
  const Menu = {
    setup: () => ({ injected: inject('route') }),
    template: `<p>{{ route().current() }} {{ injected('posts.index') }}</p>`,
  };
  const app = createApp({ components: { Menu }, template: '<Menu />' }).use(installWithoutVue, blogConfig());
  Object.defineProperty(app.config.globalProperties, '$page', { get: () => page.value });
  const { $el } = app.mount(document.createElement('div'));
  page.value = { url: '/posts/1' };
  await nextTick();
  expect($el.textContent).toBe(`posts.show ${APP}/posts`);
});
