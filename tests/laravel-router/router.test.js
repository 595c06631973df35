import { beforeAll, expect, test } from 'vitest';
import { createRoute, createUrl } from 'ziggy-js';
import { asPhp, runs, withRawBrackets } from '../../packages/core/test/support';
import { askPhp, outcome } from './ask-php';
import { createGenerator } from './random-apps';

const { seed, numRuns: appCount } = runs(400);
const generator = createGenerator(seed);
const apps = Array.from({ length: appCount }, () => generator.app(20));

const routeOf = (app, name) => app.routes.find((route) => route.name === name);
const ourParams = ({ list, named }) => (list.length ? [...list, { ...named, _query: {} }] : named);

function toPhpCall(call) {
  const params = { ...call.list, ...call.named };
  const raw = Object.keys(params).filter((key) => /^p?\d$/.test(key) && /[?#%]/.test(params[key]));
  return { ...call, params, raw };
}

let built;
beforeAll(() => {
  built = askPhp(
    'ask-laravel.php',
    apps.map((app) => ({ ...app, calls: app.calls.map(toPhpCall) })),
  );
});

/** Counts each verdict, and fails on any answer that has none. */
function tally(results, atLeast) {
  const counts = {};
  for (const { verdict } of results) counts[verdict] = (counts[verdict] ?? 0) + 1;
  console.log(counts);
  expect(results.filter(({ verdict }) => !verdict).slice(0, 5)).toEqual([]);
  expect(counts.same).toBeGreaterThanOrEqual(atLeast);
}

/** 'same', or the name of a difference that docs/laravel-differences.md lists. */
function judgeUrl(ours, theirs, call, { domain, uri, wheres }, app) {
  if (theirs === null ? ours.code === 'missing-parameter' : ours === withRawBrackets(theirs)) return 'same';
  if (ours.code === 'format-mismatch' && Object.keys(wheres).length) return 'a value breaks its where';
  if (theirs === null && !call.absolute && domain?.includes('{'))
    return 'a relative URL needs no domain values';
  if (ours.code === 'unsafe-value' && call.list.length && domain?.includes('{'))
    return 'a value would change the host';
  if (!call.absolute && theirs?.includes('.app.test')) return 'a value would change the host';
  const folder = new URL(app.url).pathname;
  if (!call.absolute && domain && folder !== '/' && ours.startsWith?.(folder))
    return "Laravel cuts the app's folder from a domain route";
  if (
    /^\{[\w:]+\?\}\/\{[\w:]+\?\}/.test(uri) &&
    ours.replace?.(/(?<=[^:/])\/\/+/, '/') === withRawBrackets(theirs ?? '')
  ) {
    return 'one slash is dropped after the origin';
  }
  return undefined;
}

test('builds the URLs that Laravel builds', () => {
  const results = apps.flatMap((app, index) => {
    const { config, urls } = built[index];
    const [route, url] = [createRoute, createUrl].map((create) => create({ ...config, encoding: 'laravel' }));

    return app.calls.map((call, at) => {
      const [ours, small] = [route, url].map((build) =>
        outcome(() => build(call.name, ourParams(call), call.absolute)),
      );
      if (typeof ours === 'string') expect(small).toBe(ours);
      const definition = routeOf(app, call.name);
      const verdict = judgeUrl(ours, urls[at], call, definition, app);
      return {
        verdict,
        ours,
        theirs: urls[at],
        call: JSON.stringify([call, definition, app.url, app.defaults]),
      };
    });
  });
  tally(results, 5000);
});

test('finds the routes that Laravel finds', () => {
  const visits = apps.map((app, index) => built[index].urls.map((url) => generator.vary(url, app)));
  const answers = askPhp(
    'ask-laravel.php',
    apps.map((app, index) => ({ ...app, calls: [], visits: visits[index] })),
  );

  const results = apps.flatMap((app, index) =>
    visits[index].map((location, at) => {
      const route = createRoute({ ...answers[index].config, location });
      const name = route.current() ?? null;
      const ours = asPhp(
        name === null ? { name } : { name, params: route.routeParams, query: route.queryParams },
      );
      const theirs = asPhp(answers[index].matches[at]);
      const unmatched = theirs.name === null || routeOf(app, theirs.name).fallback;

      let verdict;
      if (JSON.stringify(ours) === JSON.stringify(theirs)) verdict = 'same';
      else if (
        unmatched &&
        /\?\}./.test(routeOf(app, name)?.uri) &&
        Object.values(route.routeParams).includes(undefined)
      ) {
        verdict = 'an optional is missing from the middle';
      } else if (
        !`${new URL(location).pathname}/`.startsWith(`${new URL(app.url).pathname.replace(/\/$/, '')}/`)
      ) {
        // Symfony guesses at a base URL here. A web server would not have sent the request to the app.
        verdict = "outside the app's folder";
      }
      return {
        verdict,
        found: name !== null,
        text: JSON.stringify([
          location,
          ours,
          theirs,
          routeOf(app, name),
          routeOf(app, theirs.name),
          app.url,
        ]),
      };
    }),
  );
  tally(results, 5000);
  expect(results.filter(({ found }) => found).length).toBeGreaterThan(results.length / 2);
});
