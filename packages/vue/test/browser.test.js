// @vitest-environment jsdom
import { route as importedRoute } from '@ziggy/core';
import { cleanup, render } from '@testing-library/vue';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { computed, createApp, createSSRApp, effectScope, h, inject, nextTick, ref, watch } from 'vue';
import { renderToString } from 'vue/server-renderer';
import {
  APP,
  blogConfig,
  describeRoute,
  expectMenuToFollow,
  expectNoListenerLeft,
} from '../../../tooling/adapter-tests';
import { useRoute, ZiggyVue } from '../src/index';
import { mount, PLUGINS } from './support';

const menuFrom = (getRoute) => ({
  setup() {
    const route = getRoute();
    const text = computed(() => describeRoute(route));
    return () => h('p', text.value);
  },
});
const Menu = menuFrom(useRoute);
const show = (component, config = blogConfig()) =>
  render(component, { global: { plugins: [[ZiggyVue, config]] } }).container;

beforeEach(() => history.pushState(null, '', '/posts'));
afterEach(() => {
  cleanup();
  vi.unstubAllGlobals();
});

test.each([
  ['useRoute()', Menu],
  ["inject('route')", menuFrom(() => inject('route'))],
  [
    'the template',
    {
      template: `<p>{{ route().current() }} {{ route.params.post ?? '-' }} {{ route('home', {}, false) }}</p>`,
    },
  ],
])('a menu that uses %s follows the browser', async (_, component) => {
  const container = show(component);
  await expectMenuToFollow(() => container.textContent);
});

test.each([
  ['with the plugin', { global: { plugins: [ZiggyVue] } }],
  ['without it', {}],
])("the page's config is used %s", async (_, options) => {
  vi.stubGlobal('Ziggy', blogConfig());
  const { container } = render(Menu, options);
  await expectMenuToFollow(() => container.textContent);
});

test('watch works on a Router, also outside a component, until its scope stops', async () => {
  vi.stubGlobal('Ziggy', blogConfig());
  const { pushState } = history;
  const seen = [];
  const scope = effectScope();
  scope.run(() => {
    const router = ref(useRoute()());
    watch(
      () => router.value.current(),
      (name) => seen.push(name),
    );
  });
  history.pushState(null, '', '/posts/1');
  await nextTick();
  scope.stop();
  expect([seen, history.pushState]).toEqual([['posts.show'], pushState]);
});

test('configure updates the links of its own app, which navigation leaves alone', async () => {
  let route;
  const draw = vi.fn(() => h('p', route('home')));
  const container = show({ setup: () => ((route = useRoute()), draw) });
  const other = show(Menu);

  history.pushState(null, '', '/posts/1');
  await nextTick();
  expect(draw).toHaveBeenCalledOnce();

  route.configure({ defaults: { team: 'red' } });
  await nextTick();
  expect([container.textContent, other.textContent]).toEqual([`${APP}/red/home`, 'posts.show 1 /blue/home']);
});

test('a function as the config is tracked', async () => {
  const config = ref(blogConfig());
  const container = show(Menu, () => config.value);
  config.value = blogConfig({ defaults: { team: 'red' } });
  await nextTick();
  expect(container.textContent).toBe('posts.index - /red/home');
});

test("a mount with no server HTML ignores the config's location", () => {
  expect(show(Menu, blogConfig({ location: `${APP}/posts/9` })).textContent).toBe('posts.index - /blue/home');
});

test("hydration uses the config's location, then the browser's", async () => {
  const create = () => createSSRApp(Menu).use(ZiggyVue, blogConfig({ location: `${APP}/posts/9` }));
  const container = document.createElement('div');
  container.innerHTML = await renderToString(create());
  const warn = vi.spyOn(console, 'warn');

  const app = create();
  app.mount(container);
  expect(container.textContent).toBe('posts.show 9 /blue/home');
  await expectMenuToFollow(() => container.textContent);
  expect(warn).not.toHaveBeenCalled();
  app.unmount();
});

test.each([
  ['a getter', (url) => () => url.value],
  ['a ref', (url) => url],
])('%s as the location is the only source, and the browser is not watched', async (_, toOption) => {
  const { pushState } = history;
  const url = ref('/posts/1');
  const { text } = mount(Menu, [ZiggyVue, blogConfig({ location: '/posts/9' }), { location: toOption(url) }]);
  expect([text('p'), history.pushState]).toEqual(['posts.show 1 /blue/home', pushState]);

  url.value = { pathname: '/posts/2' };
  await nextTick();
  expect(text('p')).toBe('posts.show 2 /blue/home');
});

test.each(Object.entries(PLUGINS))("the imported route finds the config of %s's mounted app", (_, plugin) => {
  const app = createApp({ render: () => importedRoute('posts.index') }).use(plugin, blogConfig());
  expect(() => importedRoute('home')).toThrow('missing configuration');
  app.mount(document.createElement('div'));
  expect(importedRoute('home')).toBe(`${APP}/blue/home`);
  app.unmount();
  expect(() => importedRoute('home')).toThrow('missing configuration');
  const scope = effectScope();
  expect(() => scope.run(useRoute).has('home')).toThrow('missing configuration');
  scope.stop();
});

test('with no router, a link that throws just after the URL changed names the fix', async () => {
  history.pushState(null, '', '/posts/1');
  const errors = [];
  const Post = { template: `<p>{{ route('posts.show', route.params.post) }}</p>` };
  mount(Post, [ZiggyVue, blogConfig()]).app.config.errorHandler = (error) => errors.push(error.message);
  history.pushState(null, '', '/posts');
  await nextTick();
  expect(errors).toEqual([expect.stringMatching(/URL has just changed.*ZiggyVue, Ziggy, { location: /)]);
});

test.each([[[ZiggyVue]], [[]]])('1,000 mounts leave no listener (%#)', async (plugins) => {
  vi.stubGlobal('Ziggy', blogConfig());
  await expectNoListenerLeft(() => {
    const app = plugins.reduce((it, plugin) => it.use(plugin), createApp(Menu));
    app.mount(document.createElement('div'));
    app.unmount();
  });
});
