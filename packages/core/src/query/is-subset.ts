import { isObject } from '../guards';
import type { ParsedQs } from '../types';
import { decode } from '../url-text/decode';
import { holdsPairs, toText, toValue, type Pair } from '../url-text/to-data';
import { parseQuery } from './parse-query';
import { writeQuery } from './write-query';

/** Pairs as a URL gives them back: brackets nest, and a repeated key is a list. */
export const readBack = (pairs: Iterable<Pair>): ParsedQs => parseQuery(writeQuery(pairs));

/** A value in the shape that it has in a parsed query. A function is not written there. */
function normalize(given: unknown, name: string): unknown {
  const value = toValue(given, name);
  if (typeof value === 'function') return undefined;
  return holdsPairs(value) ? readBack(value) : value;
}

function hasItems(expected: unknown[], actual: unknown, name: string): boolean {
  const items: unknown[] = isObject(actual) ? Object.values(actual) : [actual];
  const present = new Set(items);
  return expected.every((given) => {
    const item = normalize(given, name);
    if (isObject(item)) return items.some((other) => isObject(other) && isSubset(item, other, name));
    return present.has(toText(item, name)) || items.some((other) => isSubset(item, other, name));
  });
}

function hasScalar(expected: unknown, actual: unknown, name: string): boolean {
  if (Array.isArray(actual) && actual.length === 1) return hasScalar(expected, actual[0], name);
  if (typeof actual !== 'string') return expected === false && actual === undefined;

  const text = toText(expected, name);
  const isSameNumber = typeof expected === 'number' && actual !== '' && Number(actual) === expected;
  return actual === text || actual === decode(text) || isSameNumber;
}

/**
 * Whether all of a value given for the key `name` is in what a URL has there. Recursion follows `actual`, whose
 * depth is limited, so a cyclic value ends too.
 */
export function isSubset(given: unknown, actual: unknown, name: string): boolean {
  const expected = normalize(given, name);
  if (expected == null || expected === '') return actual === undefined || actual === '';
  if (Array.isArray(expected)) return hasItems(expected, actual, name);
  if (!isObject(expected)) return hasScalar(expected, actual, name);
  return (
    isObject(actual) &&
    Object.keys(expected).every((key) =>
      isSubset(expected[key], Object.hasOwn(actual, key) ? actual[key] : undefined, name),
    )
  );
}
