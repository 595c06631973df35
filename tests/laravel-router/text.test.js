import fc from 'fast-check';
import { expect, test } from 'vitest';
import { createRoute } from 'ziggy-js';
import { runs } from '../../packages/core/test/support';
import { askPhp, outcome } from './ask-php';

/** Slashes at the ends of a path are not text. `loses` has those that a value can put there. */
const ROUTES = [
  { uri: 'one/{a}' },
  { uri: 'two/{a}/{b?}' },
  { uri: 'file/{a}.{b}' },
  { uri: 'dash/{a}-{b}/end' },
  { uri: 'format/{a}.{b?}' },
  { uri: 'any/{a}', wheres: { a: '.*' }, loses: { a: /\/+$/ } },
  { uri: 'both/{a}/{b}', wheres: { a: '.+', b: '.+' }, loses: { b: /\/+$/ } },
  { uri: '{a}', wheres: { a: '.*' }, domain: 'root.app.test', loses: { a: /^\/+|\/+$/g } },
].map((route, index) => ({
  name: `r${index}`,
  methods: ['GET'],
  ...route,
  domain: route.domain ?? 'app.test',
}));
const APP = { url: 'https://app.test', routes: ROUTES };

const awkward = fc.constantFrom(
  ...'/.%#?&=+\\ -[]{}\'"\n\t\0',
  '..',
  '%2F',
  '%2e',
  '__proto__',
  'constructor',
  '\ud83d',
);
const text = fc.string({
  unit: fc.oneof(awkward, fc.string({ unit: 'binary', maxLength: 2 }), fc.constant('a')),
  minLength: 1,
  maxLength: 4,
});

/** The keys that docs/encoding.md says PHP rewrites. */
const isRewritten = (key) => key === '' || /[ .[\0]/.test(key);
const isRewrittenInside = (key) => /^\s?$|[[\]\0]/.test(key);

const call = fc.record({
  route: fc.constantFrom(...ROUTES),
  a: text.filter(Boolean),
  b: text.filter(Boolean),
  key: text.filter((key) => !isRewritten(key)),
  inner: text.filter((key) => !isRewrittenInside(key)),
  value: text,
});

test('with strict encoding, Laravel and params give back the text that was passed, or the call throws', () => {
  const [{ config }] = askPhp('ask-laravel.php', [APP]);
  expect(config.encoding).toBe('strict');
  const route = createRoute(config);

  const samples = fc.sample(call, runs(8000));
  const sent = samples.flatMap(({ route: { name, uri, loses = {} }, a, b, key, inner, value }) => {
    const params = uri.includes('{b') ? { a, b } : { a };
    const query = { [key]: value, nested: { [inner]: value, other: '' } };
    const url = outcome(() => route(name, { ...params, _query: query }));
    for (const [at, slashes] of Object.entries(loses))
      params[at] = params[at].replace(slashes, '') || undefined;
    return typeof url === 'string'
      ? [{ location: new URL(url).href, expected: { name, params, query } }]
      : [];
  });
  expect(sent.length).toBeGreaterThan(samples.length / 2);

  const [{ matches }] = askPhp('ask-laravel.php', [{ ...APP, visits: sent.map(({ location }) => location) }]);
  // As JSON, because `__proto__` and `constructor` as keys confuse an equality matcher.
  for (const [index, { location, expected }] of sent.entries()) {
    const ours = createRoute({ ...config, location });
    const read = { name: ours.current(), params: ours.routeParams, query: ours.queryParams };
    expect(JSON.stringify(matches[index]), location).toBe(JSON.stringify(expected));
    expect(JSON.stringify(read), location).toBe(JSON.stringify(expected));
  }
});
