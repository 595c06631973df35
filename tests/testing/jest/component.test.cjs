/** @jest-environment jsdom */
const { expect, test } = require('@jest/globals');
const { render, renderHook } = require('@testing-library/react');
const { createElement } = require('react');
const { useRoute, ZiggyProvider } = require('ziggy-js/react');
const Ziggy = require('../ziggy.json');

test('a hook at a URL', () => {
  const wrapper = ({ children }) =>
    createElement(ZiggyProvider, { config: Ziggy, location: '/posts/4' }, children);
  const route = renderHook(() => useRoute(), { wrapper }).result.current;
  expect(route('posts.edit', route.params.post)).toBe('https://app.test/posts/4/edit');
});

test("the entries share one core: the imported route finds the provider's config", () => {
  render(createElement(ZiggyProvider, { config: Ziggy }));
  expect(require('ziggy-js').route('posts.show', 4)).toBe('https://app.test/posts/4');
});
