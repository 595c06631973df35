// @vitest-environment jsdom
import { act, cleanup, fireEvent, render, screen } from '@testing-library/react';
import { Component, lazy, StrictMode, Suspense } from 'react';
import {
  BrowserRouter,
  HashRouter,
  Link,
  MemoryRouter,
  Route,
  Routes,
  useLocation,
  useParams,
} from 'react-router';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { APP, blogConfig } from '../../../tooling/adapter-tests';
import { useRoute, ZiggyProvider } from '../src/index';

globalThis.IS_REACT_ACT_ENVIRONMENT = true;

let renders;
let error;
beforeEach(() => {
  renders = [];
  error = vi.spyOn(console, 'error').mockClear();
});
afterEach(cleanup);

function Page() {
  const route = useRoute();
  renders.push([route.params.post, useParams().post]);
  return <Link to={route('posts.show', 'one')}>Open</Link>;
}

function Post() {
  const route = useRoute();
  renders.push([route.params.post, useParams().post]);
  return <h1>{route('posts.show', route.params.post)}</h1>;
}

function Menu() {
  const route = useRoute();
  return (
    <nav>
      <Link to={route('posts.index')}>List</Link>
      <p role="status">{route.current()}</p>
    </nav>
  );
}

const Pages = ({ post = <Post /> }) => (
  <Suspense fallback="Loading">
    <Menu />
    <Routes>
      <Route path="/posts" element={<Page />} />
      <Route path="/posts/:post" element={post} />
    </Routes>
  </Suspense>
);

const config = blogConfig({ absolute: false });
const App = ({ config, post }) => (
  <ZiggyProvider config={config} location={useLocation()}>
    <Pages post={post} />
  </ZiggyProvider>
);

const click = (name) => act(async () => fireEvent.click(screen.getByText(name)));
const menu = () => screen.getByRole('status').textContent;
const go = (delta) =>
  act(async () => {
    history.go(delta);
    await new Promise((resolve) => addEventListener('popstate', resolve, { once: true }));
  });

function expectEveryRenderToAgree() {
  expect(new Set(renders.map(String))).toEqual(new Set([',', 'one,one']));
  expect(error).not.toHaveBeenCalled();
}

test.each([
  ['BrowserRouter', BrowserRouter, '/posts', undefined],
  ['BrowserRouter with a basename', BrowserRouter, '/blog/posts', '/blog'],
  ['HashRouter', HashRouter, '/#/posts', undefined],
])('%s: a click, Back and Forward', async (_, Router, start, basename) => {
  history.pushState(null, '', start);
  render(
    <StrictMode>
      <Router basename={basename}>
        <App config={{ ...config, url: APP + (basename ?? '') }} />
      </Router>
    </StrictMode>,
  );
  await click('Open');
  expect([menu(), location.href]).toEqual(['posts.show', `${location.origin}${start}/one`]);
  await go(-1);
  expect(menu()).toBe('posts.index');
  await go(1);
  expect(screen.getByRole('heading').textContent).toBe('/posts/one');
  expectEveryRenderToAgree();
});

test('MemoryRouter is followed, wherever the browser is', async () => {
  history.pushState(null, '', '/posts/elsewhere');
  render(
    <MemoryRouter initialEntries={['/posts/one']}>
      <App config={config} />
    </MemoryRouter>,
  );
  expect(menu()).toBe('posts.show');
  await click('List');
  expect(menu()).toBe('posts.index');
  expectEveryRenderToAgree();
});

test('while a transition waits for a lazy page, the old one keeps its location, also in a new render', async () => {
  let arrive;
  const LazyPost = lazy(() => new Promise((resolve) => (arrive = () => resolve({ default: Post }))));
  const tree = (team) => (
    <BrowserRouter>
      <App config={{ ...config, defaults: { team } }} post={<LazyPost />} />
    </BrowserRouter>
  );
  history.pushState(null, '', '/posts');
  const { rerender } = render(tree('blue'));
  await click('Open');
  await act(async () => rerender(tree('red')));
  expect([menu(), location.pathname]).toEqual(['posts.index', '/posts/one']);

  await act(async () => arrive());
  expect(menu()).toBe('posts.show');
  expectEveryRenderToAgree();
});

test('with the router not connected, a link that throws names the fix', async () => {
  class Boundary extends Component {
    state = {};
    static getDerivedStateFromError = (caught) => ({ caught });
    render = () => this.state.caught?.message ?? this.props.children;
  }
  error.mockImplementation(() => {});
  const silence = (event) => event.preventDefault();
  addEventListener('error', silence);
  history.pushState(null, '', '/posts/one');
  // The router has not heard of this change, like one that is still loading the next page.
  const { container } = render(
    <BrowserRouter>
      <ZiggyProvider config={config}>
        <Boundary>
          <Pages />
        </Boundary>
      </ZiggyProvider>
    </BrowserRouter>,
  );
  await act(async () => history.pushState(null, '', '/posts'));
  removeEventListener('error', silence);
  error.mockRestore();
  expect(container.textContent).toMatch(/'post' parameter is required.*<ZiggyProvider location={…}>/);
});
