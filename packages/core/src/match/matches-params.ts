import { toText } from '../build/encode';
import { defaultOf, nameParams, queryOf, valueOf } from '../build/name-params';
import { holdsPairs, unwrap, type Pair } from '../build/query-values';
import { stringifyQuery } from '../build/stringify-query';
import type { Parameter } from '../template/template';
import { getTemplate } from '../toolkit';
import type { ConfigInput, ParsedQs } from '../types';
import { isObject, read } from '../values';
import { decode } from './decode';
import { paramsOf, type Match } from './match-route';
import { parseQuery } from './parse-query';

/** Pairs as a URL gives them back: brackets nest, and a repeated key is a list. */
const readBack = (pairs: Iterable<Pair>): ParsedQs => parseQuery(stringifyQuery(pairs));

/** A value in the shape that it has in a parsed query. */
function normalize(given: unknown): unknown {
  const value = unwrap(given);
  return holdsPairs(value) ? readBack(value) : value;
}

/** Recursion follows `actual`, whose depth is limited, so a cyclic `expected` ends too. */
function isSubset(given: unknown, actual: unknown): boolean {
  const expected = normalize(given);
  if (expected == null || expected === '') return actual === undefined || actual === '';

  if (Array.isArray(expected)) {
    const items: unknown[] = isObject(actual) ? Object.values(actual) : [actual];
    const present = new Set(items);
    return expected
      .map(normalize)
      .every((item) =>
        isObject(item) && !(item instanceof Date)
          ? items.some((other) => isObject(other) && isSubset(item, other))
          : present.has(toText(item)) || items.some((other) => isSubset(item, other)),
      );
  }
  if (isObject(expected) && !(expected instanceof Date)) {
    return (
      isObject(actual) &&
      Object.keys(expected).every((key) =>
        isSubset(expected[key], Object.hasOwn(actual, key) ? actual[key] : undefined),
      )
    );
  }
  if (Array.isArray(actual) && actual.length === 1) return isSubset(expected, actual[0]);
  if (typeof actual !== 'string') return expected === false && actual === undefined;

  const text = toText(expected);
  return (
    actual === text ||
    actual === decode(text) ||
    (typeof expected === 'number' && +(actual || NaN) === expected)
  );
}

/** Whether every value in `params` is also in the URL. */
export function matchesParams(
  match: Match,
  query: ParsedQs,
  params: unknown,
  config: ConfigInput,
  absolute: boolean,
): boolean {
  const { parameters } = getTemplate(match.name, match.definition);
  const expected = nameParams(parameters, params, config, absolute);
  const actual = { ...paramsOf(match), ...query };

  const agrees = (parameter: Parameter): boolean => {
    const value = valueOf(parameter, expected) ?? defaultOf(parameter, config);
    const isAsked =
      (value != null || Object.hasOwn(expected, parameter.name)) && (absolute || !parameter.inHost);
    return !isAsked || isSubset(value, read(actual, parameter.name));
  };
  // As in ziggy-js, an empty query value asks for `?key=`, except on a URL that has no values at all.
  const isBare = Object.values(actual).every((value) => value === undefined);
  const isInQuery = ([key, value]: Pair): boolean => {
    const found = read(actual, toText(key));
    return value === '' && !isBare ? found === '' : isSubset(value, found);
  };

  const pairs = queryOf(parameters, expected);
  const isFlat = holdsPairs(expected._query) || pairs.some(([key]) => toText(key).includes('['));
  // A URL cannot carry the `null`s, which ask for a key to be absent.
  const asked = isFlat
    ? [...pairs.filter(([, value]) => value == null), ...Object.entries(readBack(pairs))]
    : pairs;

  return parameters.every(agrees) && asked.every(isInQuery);
}
