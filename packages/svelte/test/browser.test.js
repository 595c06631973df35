// @vitest-environment jsdom
import { cleanup, fireEvent, render } from '@testing-library/svelte';
import { get } from 'svelte/store';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import {
  APP,
  blogConfig,
  describeRoute,
  expectMenuToFollow,
  expectNoListenerLeft,
} from '../../../tooling/adapter-tests';
import { createRouteStore, provideZiggy } from '../src/index';
import Menu from './components/Menu.svelte';
import Root from './components/Root.svelte';

const show = (component, options) => render(component, options).container.querySelector('p');

beforeEach(() => history.pushState(null, '', '/posts'));
afterEach(() => {
  cleanup();
  vi.unstubAllGlobals();
});

test("a menu follows the browser with the page's config", async () => {
  vi.stubGlobal('Ziggy', blogConfig());
  const menu = show(Menu);
  await expectMenuToFollow(() => menu.textContent);
});

test("a provider's own first render uses the config's location, and its tree then follows the browser", async () => {
  const onInit = vi.fn();
  const menu = show(Root, { config: blogConfig({ location: `${APP}/posts/9` }), onInit });
  expect(onInit).toHaveBeenCalledWith('posts.show');
  await expectMenuToFollow(() => menu.textContent);
});

test('configure, called first in an event handler, updates its own tree only', async () => {
  const other = show(Root, { config: blogConfig() });
  const menu = show(Root, { config: blogConfig() });
  await fireEvent.click(menu.nextElementSibling);
  expect([menu.textContent, other.textContent]).toEqual([
    'posts.index - /red/home',
    'posts.index - /blue/home',
  ]);
});

test('a store works outside components, with and without subscribers', async () => {
  const store = createRouteStore(blogConfig({ location: `${APP}/posts/9` }));
  let text;
  const stop = store.subscribe((route) => (text = describeRoute(route)));
  await expectMenuToFollow(() => text);
  stop();
  get(store).configure({ defaults: { team: 'red' } });
  expect(describeRoute(get(store))).toBe('posts.show 2 /red/home');
});

test('1,000 mounts leave no listener', () =>
  expectNoListenerLeft(() => render(Root, { config: blogConfig() }).unmount()));

test('a context made outside any component provides the config', async () => {
  const context = new Map();
  provideZiggy(blogConfig(), context);
  const menu = show(Menu, { context });
  await expectMenuToFollow(() => menu.textContent);
});
