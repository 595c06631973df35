import { beforeAll, expect, test } from 'vitest';
import { runs } from '../../packages/core/test/support';
import { compare } from './compare';
import { createGenerator } from './random-apps';

/** A long run takes one batch at a time, to bound its memory. */
const APPS_IN_BATCH = 400;
const CALLS_PER_APP = 20;

const { seed, numRuns: appCount } = runs(APPS_IN_BATCH);
const caseCount = appCount * CALLS_PER_APP;

const tallies = { strict: {}, laravel: {}, visit: {} };
const failures = { strict: [], laravel: [], visit: [] };
const exportedKeys = new Set();
let found = 0;

function describeFailure({ app, config, ...facts }) {
  return JSON.stringify({
    ...facts,
    url: app.url,
    requestRoot: app.requestRoot,
    defaults: app.defaults,
    routes: config?.routes,
  });
}

beforeAll(async () => {
  const generator = createGenerator(seed);

  for (let done = 0; done < appCount; done += APPS_IN_BATCH) {
    const apps = Array.from({ length: APPS_IN_BATCH }, () => generator.app(CALLS_PER_APP));

    for (const { kind, verdict, facts } of compare(apps, generator.vary)) {
      if (verdict) tallies[kind][verdict] = (tallies[kind][verdict] ?? 0) + 1;
      else failures[kind].push(describeFailure(facts));

      if (kind !== 'visit') continue;
      if (facts.ours.name !== null) found++;
      for (const part of [facts.config, ...Object.values(facts.config.routes)]) {
        Object.keys(part).forEach((key) => exportedKeys.add(key));
      }
    }
    // Vitest's worker must get to answer its parent.
    await new Promise(setImmediate);
  }
  console.log(tallies);
});

test.each([
  ['strict', "'strict' builds the URL that Laravel builds, or refuses one that would not come back", 0.5],
  ['laravel', "'laravel' builds the URL that Laravel built before it escaped values", 0.625],
  ['visit', 'finds the route that Laravel finds', 0.625],
])('%s: %s', (kind, _, shareOfSame) => {
  expect(failures[kind].slice(0, 20), `${failures[kind].length} without a verdict`).toEqual([]);
  expect(tallies[kind].same).toBeGreaterThan(caseCount * shareOfSame);
});

test('the random apps reach every key of the config, and most visits reach a route', () => {
  const keys = ['absolute', 'encodedDefaults', 'bindings', 'scheme', 'defaults', 'position', 'others'];
  expect([...exportedKeys]).toEqual(expect.arrayContaining(keys));
  expect(found).toBeGreaterThan(caseCount / 2);
});
