import { inspect } from 'node:util';
import { Failure, isObject } from '@ziggy/check';
import type { ZiggyOptions } from './options';

type Rule = [expected: string, accepts: (value: unknown) => boolean];

const isText = (value: unknown) => typeof value === 'string' && value.trim() !== '';

const text: Rule = ['a string that is not empty', isText];
const texts: Rule = ['a string or a list of strings', (value) => [value].flat().every(isText)];
const flag: Rule = ['true or false', (value) => typeof value === 'boolean'];
// A filter that names nothing would let every route through.
const names: Rule = [
  `${texts[0]}, each with a name in it`,
  (value) => texts[1](value) && [value].flat().every((item) => /[^\s,]/.test(String(item))),
];
// A timer fires at once when its delay does not fit 31 bits.
const milliseconds = (least: number): Rule => [
  `a whole number of milliseconds from ${least} to ${2 ** 31 - 1}`,
  (value) => Number.isInteger(value) && Number(value) >= least && Number(value) < 2 ** 31,
];

const rules: Record<keyof ZiggyOptions, Rule> = {
  bundle: flag,
  source: ['a URL or the path of a JSON file', (value) => value instanceof URL || isText(value)],
  headers: ['an object of header names and values', isObject],
  poll: milliseconds(1),
  command: ['a command, as a string or a list', (value) => texts[1](value) && [value].flat().length > 0],
  cwd: text,
  path: text,
  types: ['true, false or a path', (value) => typeof value === 'boolean' || isText(value)],
  group: names,
  only: names,
  except: texts,
  url: [
    'a base URL such as "https://app.test"',
    (value) => typeof value === 'string' && /^https?:\/\/[^/?#\s][^?#\s]*$/i.test(value),
  ],
  absolute: flag,
  fallback: flag,
  check: [
    "'warn', 'error' or false",
    (value) => typeof value === 'boolean' || value === 'warn' || value === 'error',
  ],
  sources: texts,
  defaults: texts,
  prune: flag,
  keep: texts,
  watch: texts,
  debounce: milliseconds(0),
  timeout: milliseconds(1),
};

/** Most Vite configs are untyped, and a mistyped `except` would publish the routes it should hide. */
export function checkOptions(options: ZiggyOptions): void {
  if (!isObject(options)) throw new Failure(`ziggy() takes an object of options, not ${inspect(options)}.`);

  for (const [name, value] of Object.entries(options)) {
    if (!Object.hasOwn(rules, name)) {
      throw new Failure(
        `ziggy() has no option \`${name}\`. Its options are ${Object.keys(rules).join(', ')}.`,
      );
    }
    const [expected, accepts] = rules[name as keyof ZiggyOptions];
    if (value !== undefined && !accepts(value)) {
      throw new Failure(`The \`${name}\` option of ziggy() must be ${expected}, not ${inspect(value)}.`);
    }
  }

  if (options.source === undefined) return;
  if (options.command !== undefined) {
    throw new Failure('ziggy() was given both `source` and `command`. Remove one of them.');
  }
  if (options.group !== undefined) {
    throw new Failure(
      'Groups live in config/ziggy.php, so `group` cannot filter a JSON `source`. ' +
        "Use `only` or `except`, or have the endpoint return `new Ziggy('group')`.",
    );
  }
}
