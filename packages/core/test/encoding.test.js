import { describe, expect, test } from 'vitest';
import { createRoute, createUrl } from '../src/index';
import { APP, configOf, errorOf, only } from './support';

const strict = { encoding: 'strict' };
const anyPath = (uri, ...names) => ({ uri, wheres: Object.fromEntries(names.map((name) => [name, '.*'])) });

describe('strict', () => {
  const both = (route) => [createRoute, createUrl].map((create) => create(configOf({ r: route }, strict)));

  test.each([
    ['tags/{tag}', 'C#', '/tags/C%23'],
    ['tags/{tag}', '#c', '/tags/%23c'],
    ['tags/{tag}', 'what?', '/tags/what%3F'],
    ['tags/{tag}', '%2F', '/tags/%252F'],
    ['tags/{tag}', '...', '/tags/...'],
    [anyPath('docs/{path}', 'path'), 'a/b#c', '/docs/a/b%23c'],
    ['files/{name}.{ext}', ['a', 'tar.gz'], '/files/a.tar.gz'],
    ['report/{id}.{format?}', 7, '/report/7'],
    ['{lang?}/about', undefined, '/about'],
    [{ uri: '{a}.{b?}/{c?}/end', wheres: { b: '.*', c: '[0-9]+' } }, { a: 'x', c: 7 }, '/x./7/end'],
    [{ uri: 'x/{v}', wheres: { v: 'a\\Kb' } }, 'ab', '/x/ab'],
    [anyPath('{path}', 'path'), '/about/team', '/about/team'],
    [anyPath('{path}', 'path'), '///a//b//', '/a//b'],
    [anyPath('{path}', 'path'), '/', ''],
    [anyPath('docs/{path}', 'path'), '/a/', '/docs//a'],
    [anyPath('docs/{path?}', 'path'), '/', '/docs'],
    [anyPath('{path}/edit', 'path'), '/a/', '/a//edit'],
    [{ uri: '{path}/{page?}', wheres: { path: '[a-z/]+', page: '[0-9]+' } }, 'a/', '/a'],
  ])('%o with %o is %s', (route, params, path) => {
    for (const build of both(route)) expect(build('r', params)).toBe(APP + path);
  });

  test('a host keeps its capitals, also from a default', () => {
    const route = only({ uri: 'x', domain: '{team}.app.test' }, { ...strict, defaults: { team: 'Acme' } });
    expect([route('r'), route('r', 'RED')]).toEqual(['https://Acme.app.test/x', 'https://RED.app.test/x']);
  });

  test.each([
    ['tags/{tag}', 'a/b', "'tag' parameter has a '/'. Leave that out, or allow it with a where()."],
    ['tags/{tag}', 'a/', "'tag' parameter has a '/'"],
    ['{tag}', '/a', "'tag' parameter has a '/'"],
    [
      'tags/{tag}',
      '..',
      "'tag' parameter makes a '.' or '..' segment, which browsers remove. Leave that out.",
    ],
    [anyPath('docs/{path}', 'path'), 'a/./b', "'path' parameter makes a '.' or '..' segment"],
    [anyPath('docs/{path}', 'path'), '/', "'path' parameter is omitted or only slashes. Pass a value."],
    ['files/{name}.{ext}', ['a.tar', 'gz'], "'name' parameter has a separator. Set where() patterns"],
    [anyPath('{a}/{b}', 'a', 'b'), ['x', 'y/z'], "'b' parameter has a separator"],
    [anyPath('{a}/{b}', 'a', 'b'), ['x', '/y'], "would misread '/x//y'"],
    ['{a}{b}', ['x', 'yz'], "'/xyz'. Set where() patterns"],
    ['archive/{year?}/{month?}', { month: 12 }, "'year' parameter is omitted"],
    ['{a?}/{b?}/items', {}, "'a' parameter is omitted"],
    [{ uri: '{a}/{b}', wheres: { a: 'a\\Kb' } }, ['ab', 'x/y'], "'b' parameter has a '/'"],
    [{ uri: '/', domain: '{team}.app.test' }, 'a.b', "'team' parameter has a separator"],
    [{ uri: '/', domain: '{team}.app.test' }, 'été', 'is not a host name. Pass ASCII letters'],
  ])('%o refuses %o', (route, params, reason) => {
    const [full, small] = both(route).map((build) => errorOf(() => build('r', params)));
    expect([full.code, small.code]).toEqual(['unsafe-value', 'unsafe-value']);
    expect(full.message).toContain(reason);
    expect(small.message).toBe(full.message);
  });
});

test.each([
  [anyPath('{path}', 'path'), '/about/team/', '/about'],
  [anyPath('{path}', 'path'), '/', '/about'],
  [{ uri: 'x', domain: '{team}.app.test' }, 'Acme', 'Red'],
])('%o with %j is current at its own link, and %j is not', (definition, value, other) => {
  const location = new URL(only(definition, strict)('r', value));
  const route = only(definition, { ...strict, location });
  expect([route.current('r', value), route.current('r', other)]).toEqual([true, false]);
});

describe.each(['laravel', 'strict'])('guards with encoding %s', (encoding) => {
  test.each([
    'other.test/',
    'other.test#',
    'other.test?',
    'other.test\\',
    'user@other',
    'a:1',
    'a%2F',
    'a\n',
  ])('%j cannot leave its place in the host', (team) => {
    const route = only({ uri: '/', domain: '{team}.app.test', wheres: { team: '.*' } }, { encoding });
    expect(errorOf(() => route('r', team)).code).toBe('unsafe-value');
  });

  test.each(['\\other.test', '\t/other.test', '/other.test', '//other.test', '/\\other.test'])(
    'a relative URL with %j stays on the site',
    (value) => {
      const url = only(anyPath('{path}', 'path'), { encoding })('r', value, false);
      expect(new URL(url, APP).origin).toBe(APP);
    },
  );

  test.each([{ v: '\ud800' }, { v: 1, q: '\udc00' }, { v: 1, '\ud800': 1 }, { v: 1, _fragment: '\ud800' }])(
    'a lone surrogate in %j is a ZiggyError',
    (params) => {
      expect(errorOf(() => only('{v}', { encoding })('r', params)).message).toContain('lone surrogate');
    },
  );
});

test('a relative URL starts with one slash', () => {
  expect(only('{path}')('r', '///other.test', false)).toBe('/other.test');
  expect(only('{a?}/{b?}/items')('r', undefined, false)).toBe('/items');
});
