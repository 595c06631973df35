// Our promise to users: a program written against a released commit gets the same answers today.
import { pathToFileURL } from 'node:url';
import { isDeepStrictEqual } from 'node:util';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import * as today from 'ziggy-js';
import { CORRECTIONS } from './corrections.js';
import * as ask from './questions.js';
import { entryOf, readStored, RELEASES } from './released.js';

const PRIVATE_MEMBERS = ['read', 'readsOrigin', 'match'];

const runs = (count) => ({
  seed: Number(process.env.FUZZ_SEED ?? 1),
  numRuns: count * Number(process.env.FUZZ_SCALE ?? 1),
});

function outcome(action) {
  try {
    return action();
  } catch (error) {
    return { threw: error.code ?? String(error) };
  }
}

describe.each(RELEASES)('against $commit', async ({ commit, stored }) => {
  const before = await import(pathToFileURL(entryOf(commit)));
  const corrections = CORRECTIONS.filter(({ only = commit }) => only === commit);

  /** Asks both builds, and returns the answer. `given` is what a correction recognises the question by. */
  function compare(config, question, given = {}) {
    const [was, is] = [before, today].map(({ createRoute }) => outcome(() => question(createRoute(config))));
    if (isDeepStrictEqual(was, is)) return is;
    if (!corrections.some(({ covers }) => covers?.({ ...given, config, was, is })))
      expect(is).toStrictEqual(was);
    return is;
  }

  test('links, requests and forms', () => {
    let built = 0;
    fc.assert(
      fc.property(
        ask.configFor(commit),
        ask.params,
        fc.constantFrom(undefined, true, false, null),
        (config, params, absolute) => {
          const url = compare(config, (route) => route('r', params, absolute), { params });
          compare(config, (route) => route.request('r', params, absolute), { params });
          compare(config, (route) => route.form('r', params, absolute), { params });
          expect(outcome(() => today.createUrl(config)('r', params, absolute))).toEqual(url);
          if (typeof url === 'string') built++;
        },
      ),
      runs(6000),
    );
    expect(built).toBeGreaterThan(2500);
  });

  test('the current route, its params and the query', () => {
    let matched = 0;
    fc.assert(
      fc.property(
        ask.configFor(commit),
        ask.location,
        ask.params,
        ask.query,
        fc.boolean(),
        (table, anywhere, params, changes, absolute) => {
          const own = outcome(() => before.route('r', params, true, table));
          for (const location of typeof own === 'string' ? [anywhere, own] : [anywhere]) {
            const config = { ...table, location };
            const router = (route) => route(undefined, undefined, absolute);
            if (compare(config, (route) => router(route).current())) matched++;
            compare(config, (route) => [router(route).params, route.routeParams, route.queryParams]);
            compare(config, (route) => router(route).current('r*', params), { params });
            compare(config, (route) => route.resolve(anywhere), { resolved: anywhere });
            compare(config, (route) => router(route).resolve(location, 'put'), { resolved: location });
            compare(config, (route) => route.withQuery(changes, absolute));
          }
        },
      ),
      runs(3000),
    );
    expect(matched).toBeGreaterThan(500);
  });

  test.each(corrections)('corrected: $title', ({ config, question, was, is }) => {
    expect([before, today].map(({ createRoute }) => outcome(() => question(createRoute(config))))).toEqual([
      was,
      is,
    ]);
  });

  test('every export and member is still there', () => {
    const membersOf = (library) => [
      ...Object.keys(library),
      ...Object.getOwnPropertyNames(library.route),
      ...Object.getOwnPropertyNames(library.Router.prototype).filter((key) => !PRIVATE_MEMBERS.includes(key)),
    ];
    expect(membersOf(today)).toEqual(expect.arrayContaining(membersOf(before)));
  });

  test.each(stored)('the stored %s opens whole', async (path) => {
    const text = readStored(commit, path);
    const config = path.endsWith('.js')
      ? (await import(`data:text/javascript,${encodeURIComponent(text)}`)).Ziggy
      : JSON.parse(text);
    expect(Object.keys(config.routes)).not.toEqual([]);

    for (const [name, { uri, domain, methods, wheres }] of Object.entries(config.routes)) {
      const valueFor = (key) =>
        [2026, 'en', 'tea'].find((value) => RegExp(`^(${wheres?.[key] ?? '.*'})$`).test(value));
      const params = Object.fromEntries(
        `${domain}${uri}`.match(/(?<=\{)\w+/g)?.map((key) => [key, valueFor(key)]) ?? [],
      );
      const url = compare(config, (route) => route(name, params));
      expect(url).toBeTypeOf('string');
      expect(compare(config, (route) => route.resolve(url, methods[0]))).toBeDefined();
    }
  });
});
