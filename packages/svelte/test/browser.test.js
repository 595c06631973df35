// @vitest-environment jsdom
import { cleanup, fireEvent, render } from '@testing-library/svelte';
import { route as importedRoute } from '@ziggy/core';
import { tick } from 'svelte';
import { derived, get, writable } from 'svelte/store';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import {
  APP,
  blogConfig,
  describeRoute,
  expectMenuToFollow,
  expectNoListenerLeft,
} from '../../../tooling/adapter-tests';
import { createRouteStore, provideZiggy } from '../src/index';
import At from './components/At.svelte';
import Menu from './components/Menu.svelte';
import Root from './components/Root.svelte';
import Routed from './components/Routed.svelte';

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

test.each([
  '/posts/4',
  new URL(`${APP}/posts/4`),
  { pathname: '/posts/4' },
  () => '/posts/4',
  writable('/posts/4'),
])('a component is at its location, and the browser is not watched (%#)', async (location) => {
  const { pushState } = history;
  const menu = show(At, { config: blogConfig({ location: `${APP}/posts/9` }), location });
  expect(history.pushState).toBe(pushState);
  history.pushState(null, '', '/posts?post=browser');
  await fireEvent.click(menu.nextElementSibling);
  expect(menu.textContent).toBe('posts.show 4 /red/home');
});

test.each([
  ['a getter', undefined],
  ['a store', (page) => derived(page, ({ url }) => url)],
  ['the page store', (page) => page],
])('with %s, every render agrees with the router', async (_, toLocation) => {
  const pageOf = (post) => ({ url: new URL(`${APP}/posts/${post ?? ''}`), params: { post } });
  const page = writable(pageOf());
  const renders = new Set();
  const onRender = (ours, theirs) => void renders.add(`${ours} ${theirs}`);
  const menu = show(Routed, { config: blogConfig(), page, toLocation, onRender });

  for (const post of ['1', '2', undefined, '1']) {
    page.set(pageOf(post));
    await tick();
    expect(menu.textContent).toBe(`${post ? `posts.show ${post}` : 'posts.index -'} /blue/home`);
    expect(document.querySelector('h1')?.textContent).toBe(post && `/posts/${post}`);
  }
  expect([...renders]).toEqual(['undefined undefined', '1 1', '2 2']);
});

test('a provider below keeps what it is not given: the config with configure(), or the location', async () => {
  const below = { location: '/posts/4', below: { config: blogConfig({ defaults: { team: 'green' } }) } };
  const menu = show(At, { config: blogConfig(), location: '/posts', below });
  // Svelte 5 gives a handler no context, so this reaches the provider that mounted last.
  await fireEvent.click(menu.nextElementSibling);
  expect([...document.querySelectorAll('p')].map((p) => p.textContent)).toEqual([
    'posts.index - /red/home',
    'posts.show 4 /red/home',
    'posts.show 4 /green/home',
  ]);
});

test("a page store is read afresh, because SvelteKit's notifies late", () => {
  let page = { url: new URL(`${APP}/posts`) };
  const location = { subscribe: (run) => (run(page), () => {}) };
  const store = createRouteStore(blogConfig(), { location });
  const stop = store.subscribe(() => {});
  page = { url: new URL(`${APP}/posts/4`) };
  expect(get(store).params).toEqual({ post: '4' });
  stop();
});

test('a store of its own follows a location store, and lets go of it', () => {
  const stopped = vi.fn();
  const location = writable('/posts/1', () => stopped);
  const seen = [];
  const stop = createRouteStore(blogConfig(), { location }).subscribe((route) =>
    seen.push(route.params.post),
  );
  location.set('/posts/2');
  expect(stopped).not.toHaveBeenCalled();
  stop();
  expect(seen).toEqual(['1', '2']);
  expect(stopped).toHaveBeenCalledOnce();
});

test('a getter that throws is reported by the call that needs it', () => {
  const location = () => {
    throw new Error('No page yet');
  };
  const route = get(createRouteStore(blogConfig(), { location }));
  expect(route('posts.index')).toBe(`${APP}/posts`);
  expect(() => route.current()).toThrow('No page yet');
});

test("the imported route has the provider's config until it unmounts", () => {
  const { unmount } = render(Root, { config: blogConfig() });
  expect(importedRoute('posts.index')).toBe(`${APP}/posts`);
  unmount();
  expect(() => importedRoute('posts.index')).toThrow('missing configuration');
});

// These come last, because a provider outside a component never unmounts.
test('a context made outside any component provides the config', async () => {
  const context = new Map();
  provideZiggy(blogConfig(), context);
  const menu = show(Menu, { context });
  await expectMenuToFollow(() => menu.textContent);
});

test('a context goes with a location', () => {
  const context = new Map();
  provideZiggy(blogConfig(), { context, location: '/posts/4' });
  expect(show(Menu, { context }).textContent).toBe('posts.show 4 /blue/home');
});
