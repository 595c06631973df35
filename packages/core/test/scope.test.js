// @vitest-environment jsdom
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { APP, blogConfig } from '../../../tooling/adapter-tests';
import { createScope, route as importedRoute } from '../src/index';

const at = (location, config = blogConfig(), scope = createScope()) =>
  scope.bind(config, () => true, undefined, location);

beforeEach(() => history.replaceState(null, '', '/posts?browser=1#browser'));
afterEach(() => vi.unstubAllGlobals());

describe('a location', () => {
  test.each([
    '/posts/1?a=2',
    'posts/1?a=2',
    `${APP}/posts/1?a=2`,
    new URL(`${APP}/posts/1?a=2`),
    { pathname: '/posts/1', search: '?a=2' },
    { pathname: '/posts/1', search: 'a=2' },
    () => '/posts/1?a=2',
  ])('outranks the browser and the config (%s)', (location) => {
    const route = at(location, blogConfig({ location: '/posts/9' }));
    expect([route.current(), route.params]).toEqual(['posts.show', { post: '1', a: '2' }]);
  });

  test("takes neither the browser's query nor its hash", () => {
    expect(at({ pathname: '/posts/1' }).withQuery({ a: 1 })).toBe(`${location.origin}/posts/1?a=1`);
  });

  test("without a browser, takes the host of the config's location, or else of its URL", () => {
    vi.stubGlobal('window', undefined);
    const link = (location) => at('/posts', blogConfig({ location })).withQuery({});
    expect(['http://blue.app.test/x', { host: 'red.app.test' }, undefined].map(link)).toEqual([
      'http://blue.app.test/posts',
      'https://red.app.test/posts',
      `${APP}/posts`,
    ]);
  });

  test('that starts with two slashes is still a path', () => {
    expect(at('//other.test/posts').withQuery({})).toBe(`${location.origin}//other.test/posts`);
    vi.stubGlobal('window', undefined);
    expect(at('//other.test/posts', blogConfig({ url: '' })).withQuery({})).toBe('/other.test/posts');
  });

  test("may be a URL whose search throws, like SvelteKit's while it prerenders", () => {
    const url = Object.defineProperty(new URL(`${APP}/posts/1`), 'search', { get: expect.unreachable });
    expect(at(url).params).toEqual({ post: '1' });
  });

  test('is not read for a link', () => {
    const route = at(expect.unreachable);
    expect([route('posts.index'), route.has('home')]).toEqual([`${APP}/posts`, true]);
  });

  test('that is not there yet leaves the browser in charge', () => {
    expect(at(() => undefined).params).toEqual({ browser: '1' });
  });

  test('of another shape is refused', () => {
    expect(() => at({ path: '/posts' }).current()).toThrow(/'location' must be a string, a URL or/);
  });
});

test('a subscriber can leave the browser unwatched', () => {
  const { pushState } = history;
  const scope = createScope();
  const listener = vi.fn();
  const version = scope.version(false);
  const stop = scope.subscribe(listener, false);
  history.pushState(null, '', '/posts/1');
  expect([history.pushState, scope.version(false), listener.mock.calls]).toEqual([pushState, version, []]);

  at('/posts', blogConfig(), scope).configure({ url: 'https://other.test' });
  expect(listener).toHaveBeenCalledOnce();
  expect(scope.version(false)).not.toBe(version);
  stop();
});

describe('a shared config', () => {
  test("is the newest mounted app's, with its changes and without its location", () => {
    const scope = createScope();
    const stops = [
      scope.share(blogConfig({ location: '/posts/9' })),
      createScope().share(() => blogConfig({ url: 'https://newer.test' })),
      createScope().share(undefined),
    ];
    expect(importedRoute('posts.index')).toBe('https://newer.test/posts');

    stops[1]();
    at(undefined, blogConfig(), scope).configure({ defaults: { team: 'red' } });
    expect([importedRoute('home'), importedRoute.current()]).toEqual([`${APP}/red/home`, 'posts.index']);

    stops.forEach((stop) => stop());
    expect(() => importedRoute('home')).toThrow(/missing configuration/);
  });

  test('is never found on a server', () => {
    vi.stubGlobal('document', undefined);
    createScope().share(blogConfig());
    expect(() => importedRoute('home')).toThrow(/missing configuration/);
  });
});

test('a link that throws just after the URL changed names the fix, unless a router is connected', () => {
  const scope = createScope('connect(router)');
  const errorAt = (location, name = 'posts.show') => {
    try {
      at(location, blogConfig(), scope)(name);
    } catch (error) {
      return error;
    }
  };
  const stop = scope.subscribe(() => {}, true);
  const plain = errorAt().message;
  expect(plain).toMatch(/'post' parameter is required for route 'posts.show'\.$/);

  history.pushState(null, '', '/elsewhere');
  expect(errorAt().message).toMatch(/'posts.show'\. The URL has just changed.*: connect\(router\)$/);
  expect(errorAt().stack).toContain('connect(router)');
  expect(errorAt('/posts').message).toBe(plain);
  expect(errorAt(undefined, 'nowhere').message).not.toContain('connect');

  const later = vi.spyOn(performance, 'now').mockReturnValue(performance.now() + 5000);
  expect(errorAt().message).toBe(plain);
  later.mockRestore();
  stop();
});
