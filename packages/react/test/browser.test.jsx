// @vitest-environment jsdom
import { act, cleanup, render, renderHook } from '@testing-library/react';
import { memo, StrictMode, useInsertionEffect, useMemo } from 'react';
import { renderToString } from 'react-dom/server';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import {
  APP,
  blogConfig,
  describeRoute,
  expectMenuToFollow,
  expectNoListenerLeft,
} from '../../../tooling/adapter-tests';
import { useRoute, ZiggyProvider } from '../src/index';

globalThis.IS_REACT_ACT_ENVIRONMENT = true;

const Menu = memo(function Menu({ config }) {
  const route = useRoute(config);
  return <p>{useMemo(() => describeRoute(route), [route])}</p>;
});
const provided = (config, children = <Menu />) => <ZiggyProvider config={config}>{children}</ZiggyProvider>;

let error;
beforeEach(() => {
  history.pushState(null, '', '/posts');
  error = vi.spyOn(console, 'error');
});
afterEach(() => {
  cleanup();
  vi.unstubAllGlobals();
  expect(error).not.toHaveBeenCalled();
});

test.each([
  ['a provider', provided(blogConfig())],
  ['an argument', <Menu config={blogConfig()} />],
  ['a config whose location is stale', provided(blogConfig({ location: `${APP}/posts/9` }))],
])('a memoised menu with %s follows the browser under StrictMode', async (_, tree) => {
  const { container } = render(<StrictMode>{tree}</StrictMode>);
  await expectMenuToFollow(() => container.textContent, act);
});

test.each([provided(), <Menu />])("the page's config is the default (%#)", async (tree) => {
  vi.stubGlobal('Ziggy', blogConfig());
  const { container } = render(tree);
  await expectMenuToFollow(() => container.textContent, act);
});

test('the function keeps its identity until the location or the config changes', async () => {
  const config = blogConfig();
  const { result, rerender } = renderHook(useRoute, { initialProps: config });
  const seen = new Set([result.current]);
  const sizeAfter = async (action) => (await act(async () => action()), seen.add(result.current).size);

  expect(await sizeAfter(() => rerender(config))).toBe(1);
  expect(await sizeAfter(() => history.replaceState({ scroll: 1 }, ''))).toBe(1);
  expect(await sizeAfter(() => history.pushState(null, '', '/posts?page=2'))).toBe(2);
  expect(await sizeAfter(() => result.current.configure({ defaults: { team: 'red' } }))).toBe(3);
  expect(await sizeAfter(() => rerender(blogConfig()))).toBe(4);
});

test('configure updates its own tree only', async () => {
  const config = blogConfig();
  const other = render(provided(config));
  const wrapper = ({ children }) =>
    provided(
      config,
      <main>
        {children}
        <Menu />
      </main>,
    );
  const { result } = renderHook(() => useRoute(), { wrapper });

  await act(async () => result.current.configure({ defaults: { team: 'red' } }));
  expect(document.querySelector('main').textContent).toBe('posts.index - /red/home');
  expect(other.container.textContent).toBe('posts.index - /blue/home');
});

test('pushState during a commit draws no warning', async () => {
  function Redirect() {
    useInsertionEffect(() => history.pushState(null, '', '/posts/1'), []);
    return null;
  }
  const config = blogConfig();
  const tree = (redirect) =>
    provided(
      config,
      <>
        <Menu />
        {redirect && <Redirect />}
      </>,
    );
  const { container, rerender } = render(tree(false));
  await act(async () => rerender(tree(true)));
  expect(container.textContent).toBe('posts.show 1 /blue/home');
});

test("hydration uses the config's location, then the browser's", async () => {
  const config = blogConfig({ location: `${APP}/posts/9` });
  const functions = [];
  function Spy() {
    functions.push(useRoute(config));
    return null;
  }
  const tree = provided(
    config,
    <>
      <Menu />
      <Spy />
    </>,
  );
  const container = document.createElement('div');
  container.innerHTML = renderToString(tree);
  expect(container.textContent).toBe('posts.show 9 /blue/home');

  const onRecoverableError = vi.fn();
  render(tree, { container, hydrate: true, onRecoverableError });
  await expectMenuToFollow(() => container.textContent, act);
  expect(onRecoverableError).not.toHaveBeenCalled();
  expect(functions[1].params).toEqual({ post: '2' });
});

test('1,000 mounts leave no listener', () =>
  expectNoListenerLeft(() => render(provided(blogConfig())).unmount()));
