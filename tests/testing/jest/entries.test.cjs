const { expect, jest: mocks, test } = require('@jest/globals');
const Ziggy = require('../ziggy.json');

test('ziggy-js', () => {
  const { createRoute } = require('ziggy-js');
  const route = createRoute({ ...Ziggy, location: '/posts/4?tab=comments' });
  expect(route.params).toEqual({ post: '4', tab: 'comments' });
});

test('ziggy-js/vue', async () => {
  const { createSSRApp } = require('vue');
  const { renderToString } = require('vue/server-renderer');
  const { ZiggyVue } = require('ziggy-js/vue');
  const app = createSSRApp({ template: '<p>{{ route.current() }}</p>' });
  expect(await renderToString(app.use(ZiggyVue, Ziggy, { location: '/posts/4' }))).toBe('<p>posts.show</p>');
});

test('ziggy-js/react', () => {
  const { createElement } = require('react');
  const { renderToString } = require('react-dom/server');
  const { useRoute, ZiggyProvider } = require('ziggy-js/react');
  const menu = createElement(() => useRoute().current());
  expect(renderToString(createElement(ZiggyProvider, { config: Ziggy, location: '/posts/4' }, menu))).toBe(
    'posts.show',
  );
});

test('ziggy-js/svelte needs nothing more than Svelte does, which has no CommonJS build', () => {
  expect(() => require('svelte')).toThrow(/import statement|ES ?Module|unexpected token/i);

  mocks.doMock('svelte', () => ({}));
  mocks.doMock('svelte/store', () => ({ writable: () => ({}) }));
  expect(Object.keys(require('ziggy-js/svelte')).sort()).toEqual([
    'createRouteStore',
    'provideZiggy',
    'route',
    'withZiggy',
  ]);
});
