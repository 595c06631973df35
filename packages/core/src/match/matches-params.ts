import { assignParams, defaultOf } from '../build/assign-params';
import { toText } from '../build/encode';
import { getTemplate } from '../template/get-template';
import type { ConfigInput, ParsedQs } from '../types';
import { isObject, read } from '../values';
import { decode } from './decode';
import { paramsOf, type Match } from './match-route';

/** Recursion follows `actual`, whose depth is limited, so a cyclic `expected` ends too. */
function isSubset(expected: unknown, actual: unknown): boolean {
  if (expected == null || expected === '') return actual === undefined || actual === '';

  if (Array.isArray(expected)) {
    const items: unknown[] = isObject(actual) ? Object.values(actual) : [actual];
    const present = new Set(items);
    return expected.every((item) =>
      isObject(item)
        ? items.some((other) => isObject(other) && isSubset(item, other))
        : present.has(toText(item)) || items.some((other) => isSubset(item, other)),
    );
  }
  if (isObject(expected) && !(expected instanceof Date)) {
    return (
      isObject(actual) && Object.keys(expected).every((key) => isSubset(expected[key], read(actual, key)))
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
  const { parameters } = getTemplate(match.candidate.name, match.candidate.definition);
  const expected = assignParams(parameters, params, config, absolute);
  const actual = { ...paramsOf(match), ...query };

  return (
    parameters.every((parameter, index) => {
      const { name } = parameter;
      const value = expected.values[index] ?? defaultOf(parameter, config) ?? expected.values[index];
      const isMentioned = value !== undefined || (isObject(params) && Object.hasOwn(params, name));
      return !isMentioned || (parameter.inHost && !absolute) || isSubset(value, read(actual, name));
    }) && [...(expected.query ?? [])].every(([key, value]) => isSubset(value, read(actual, key)))
  );
}
