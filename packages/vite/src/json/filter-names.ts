import { matchesPattern } from '@ziggy/core';

/** The test that `--only` and `--except` put a route name to. `*` is any text, and `!` makes an exception. */
export function filterNames(only: string[], except: string[]): (name: string) => boolean {
  const isListed = matcher(only);
  const isExcepted = matcher(except);
  // As in artisan, a list of nothing but `!` patterns hides those names whichever way it is used.
  const exceptKeeps = except.every(isNegated);
  return (name) => isListed(name) && isExcepted(name) === exceptKeeps;
}

function matcher(patterns: string[]): (name: string) => boolean {
  const plain = patterns.filter((pattern) => !isNegated(pattern));
  const negated = patterns.filter(isNegated).map((pattern) => pattern.slice(1));
  return (name) =>
    (plain.length === 0 || plain.some((pattern) => matchesPattern(pattern, name))) &&
    !negated.some((pattern) => matchesPattern(pattern, name));
}

function isNegated(pattern: string): boolean {
  return pattern.startsWith('!');
}
