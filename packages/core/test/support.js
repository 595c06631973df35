import { expect } from 'vitest';
import { createRoute, ZiggyError } from '../src/index';

export const APP = 'https://app.test';

/** A config from `{ name: 'uri' }` or `{ name: { uri, ... } }`. Routes answer GET unless they say otherwise. */
export const configOf = (routes, rest) => ({
  url: APP,
  port: null,
  defaults: {},
  routes: Object.fromEntries(
    Object.entries(routes).map(([name, route]) => [
      name,
      { methods: ['GET', 'HEAD'], ...(typeof route === 'string' ? { uri: route } : route) },
    ]),
  ),
  ...rest,
});

/** A `route` function whose only route is named `r`. */
export const only = (route, rest) => createRoute(configOf({ r: route }, rest));

/** The ZiggyError that `action` throws. */
export function errorOf(action) {
  try {
    action();
  } catch (error) {
    expect(error).toBeInstanceOf(ZiggyError);
    return error;
  }
  throw new Error('Nothing was thrown.');
}

/** PHP has one array type, so a list and an object with the same keys are the same value. */
export const asPhp = (value) =>
  value && typeof value === 'object'
    ? Object.fromEntries(
        Object.entries(value)
          .filter(([, inner]) => inner !== undefined)
          .map(([key, inner]) => [key, asPhp(inner)]),
      )
    : value;

/** Laravel encodes the brackets in query keys. We leave them raw, and PHP reads both alike. */
export const withRawBrackets = (url) =>
  url.replace(/(?<=[?&])[^=&]*/g, (key) => key.replaceAll('%5B', '[').replaceAll('%5D', ']'));

/** fast-check's parameters. `FUZZ_SCALE=100 FUZZ_SEED=7` makes a long run. */
export const runs = (count) => ({
  seed: Number(process.env.FUZZ_SEED ?? 1),
  numRuns: count * Number(process.env.FUZZ_SCALE ?? 1),
});
