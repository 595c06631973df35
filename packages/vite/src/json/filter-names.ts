/** The test that `--only` and `--except` put a route name to. `*` is any text, and `!` makes an exception. */
export function filterNames(only: string[], except: string[]): (name: string) => boolean {
  const isListed = matcher(only);
  const isExcepted = matcher(except);
  // As in artisan, a list of nothing but `!` patterns hides those names whichever way it is used.
  const exceptKeeps = except.every(isNegated);
  return (name) => isListed(name) && isExcepted(name) === exceptKeeps;
}

function matcher(patterns: string[]): (name: string) => boolean {
  const plain = patterns.filter((pattern) => !isNegated(pattern)).map(toRegExp);
  const negated = patterns.filter(isNegated).map((pattern) => toRegExp(pattern.slice(1)));
  return (name) =>
    (plain.length === 0 || plain.some((pattern) => pattern.test(name))) &&
    !negated.some((pattern) => pattern.test(name));
}

function isNegated(pattern: string): boolean {
  return pattern.startsWith('!');
}

function toRegExp(pattern: string): RegExp {
  return new RegExp(`^${pattern.replace(/[\\^$.+?()[\]{}|]/g, '\\$&').replace(/\*+/g, '.*')}$`, 's');
}
