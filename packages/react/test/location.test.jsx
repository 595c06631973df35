// @vitest-environment jsdom
import { route as importedRoute } from '@ziggy/core';
import { act, cleanup, render, renderHook } from '@testing-library/react';
import { useEffect } from 'react';
import { renderToString } from 'react-dom/server';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { APP, blogConfig, describeRoute } from '../../../tooling/adapter-tests';
import { useRoute, ZiggyProvider } from '../src/index';

globalThis.IS_REACT_ACT_ENVIRONMENT = true;

const config = blogConfig();
const Menu = (props) => <p>{describeRoute(useRoute(props.config))}</p>;
const at = (location, children = <Menu />) => (
  <ZiggyProvider config={config} location={location}>
    {children}
  </ZiggyProvider>
);
const texts = (container) => [...container.querySelectorAll('p')].map((p) => p.textContent);

beforeEach(() => history.pushState(null, '', '/posts?post=browser'));
afterEach(() => {
  cleanup();
  vi.unstubAllGlobals();
  vi.restoreAllMocks();
});

test.each(['/posts/4', `${APP}/posts/4`, new URL(`${APP}/posts/4`), { pathname: '/posts/4' }])(
  'a component is at %s, with no part from the browser',
  (location) => {
    expect(render(at(location)).container.textContent).toBe('posts.show 4 /blue/home');
  },
);

test('with a location the browser is not watched, and without it again it is', async () => {
  const { pushState } = history;
  const { container, rerender } = render(at('/posts/4'));
  expect(history.pushState).toBe(pushState);
  await act(async () => history.pushState(null, '', '/posts/5'));
  expect(container.textContent).toBe('posts.show 4 /blue/home');

  rerender(at(undefined));
  await act(async () => history.pushState(null, '', '/posts/6'));
  expect(container.textContent).toBe('posts.show 6 /blue/home');
});

test('the function keeps its identity while a new object names the same place', () => {
  let location = { pathname: '/posts', search: '', key: 'a' };
  const { result, rerender } = renderHook(() => useRoute(), {
    wrapper: ({ children }) => at(location, children),
  });
  const first = result.current;

  location = { ...location, key: 'b' };
  rerender();
  expect(result.current).toBe(first);

  location = { ...location, search: '?page=2' };
  rerender();
  expect([first.params, result.current.params]).toEqual([{}, { page: '2' }]);
});

test('a subtree has a location of its own, and shares the config and configure()', async () => {
  let inner;
  function Inner() {
    inner = useRoute();
    return <Menu />;
  }
  const { container } = render(
    at(
      '/posts',
      <>
        <Menu />
        <ZiggyProvider location="/posts/4">
          <Inner />
        </ZiggyProvider>
      </>,
    ),
  );
  await act(async () => inner.configure({ defaults: { team: 'red' } }));
  expect(texts(container)).toEqual(['posts.index - /red/home', 'posts.show 4 /red/home']);
});

test('another config keeps the location of the provider above', () => {
  const green = blogConfig({ defaults: { team: 'green' } });
  vi.stubGlobal('Ziggy', blogConfig({ defaults: { team: 'page' } }));
  const { container } = render(
    at(
      '/posts/4',
      <>
        <Menu config={green} />
        <ZiggyProvider config={green}>
          <Menu />
        </ZiggyProvider>
        <ZiggyProvider>
          <Menu />
        </ZiggyProvider>
      </>,
    ),
  );
  expect(texts(container)).toEqual(['green', 'green', 'page'].map((team) => `posts.show 4 /${team}/home`));
});

test("the location outranks the config's, and hydrates in one render", () => {
  const stale = blogConfig({ location: `${APP}/posts/9` });
  const seen = vi.fn(describeRoute);
  const Spy = () => seen(useRoute());
  const tree = (
    <ZiggyProvider config={stale} location="/posts/4">
      <Spy />
    </ZiggyProvider>
  );
  const container = document.createElement('div');
  container.innerHTML = renderToString(tree);
  render(tree, { container, hydrate: true });
  expect(seen.mock.results.map(({ value }) => value)).toEqual(Array(2).fill('posts.show 4 /blue/home'));
});

test('a location of the wrong kind is named', () => {
  const { result } = renderHook(() => useRoute(), {
    wrapper: ({ children }) => at({ path: '/posts' }, children),
  });
  expect(() => result.current.current()).toThrow("option 'location' must be a string, a URL or");
});

test("the imported route has the provider's config from the first effect until it unmounts", () => {
  let link;
  function Fetcher() {
    useEffect(() => void (link = importedRoute('posts.index')), []);
    return null;
  }
  const { unmount } = render(at('/posts', <Fetcher />));
  expect(link).toBe(`${APP}/posts`);
  unmount();
  expect(() => importedRoute('posts.index')).toThrow('missing configuration');
});
