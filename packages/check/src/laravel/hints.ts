// A look at the app's PHP, by text alone.
import { join } from 'node:path';
import { definesGlobal } from '../project/guess-facts';
import { entriesIn, readOrNothing } from '../project/list-files';
import { findDeliveries } from './deliveries';
import type { PhpFile } from './php-files';
import { FEATURE_FLAGS } from './starter-kits';

export interface LaravelHints {
  /** Parameters that `URL::defaults` may fill during a request. */
  defaults: string[];
  /** Props that say whether a route exists, each with that route. */
  flags: [flag: string, route: string][];
  /** The Inertia pages that the app renders. */
  pages: Set<string>;
  /** The URIs of GET routes that have no name and so are not in the table, without the prefixes of their groups. */
  unnamedPages: string[];
  /** The app's HTML is known, and nothing outside its sources defines the global `route`. */
  lacksGlobal: boolean;
}

/** `defaults` are those that the user names. */
export function readLaravelHints(root: string, files: PhpFile[], defaults: readonly string[]): LaravelHints {
  const found = (pattern: RegExp): RegExpExecArray[] =>
    files.flatMap(({ text }) => [...text.matchAll(pattern)]);
  const flags = files
    .filter(({ text }) => text.includes('Route::has'))
    .flatMap(({ text }) => [...text.matchAll(/\b(\w+)['"]\s*=>\s*[\w\\]*Route::has\(\s*['"]([^'"]+)/g)]);
  return {
    defaults: [...defaults, ...files.flatMap(({ text }) => [...defaultsIn(text), ...configDefaultsIn(text)])],
    flags: [
      ...Object.entries(FEATURE_FLAGS),
      ...flags.map(([, flag, route]): [string, string] => [flag!, route!]),
    ],
    pages: new Set(
      found(/(?:Inertia::render\(|(?<!::)inertia\(|::inertia\([^,()]*,)\s*['"]([^'"]+)/g).map(
        ([, page]) => page!,
      ),
    ),
    unnamedPages: found(
      /(?:::|->)(?:get|any|view|inertia|redirect)\(\s*['"]([^'"]*)['"]\s*,(?=([^;]{0,500}))/g,
    ).flatMap(([, uri, rest]) => (rest!.includes('->name(') ? [] : uri!)),
    lacksGlobal: lacksGlobal(root, files),
  };
}

function lacksGlobal(root: string, files: PhpFile[]): boolean {
  const index = readOrNothing(join(root, 'index.html'));
  const pages = [index, ...files.flatMap(({ isView, text }) => (isView ? text : []))].filter(Boolean);
  // A bundler can import it wherever it is used.
  const configs = entriesIn(root).flatMap(({ name }) =>
    /^(vite|webpack|nuxt)\..*[jt]s$/.test(name) ? readOrNothing(join(root, name)) : [],
  );
  return (
    pages.length > 0 &&
    !findDeliveries(files).some(({ definesRoute }) => definesRoute) &&
    !pages.some(
      (text) =>
        definesGlobal(text) ||
        /function route\b|(const|let|var) route\b|<script[^>]*(ziggy|route\.(iife|umd))/.test(text),
    ) &&
    !configs.some(
      (text) =>
        /auto-?import|ProvidePlugin|autoload|\binject\b|\bimports\b/i.test(text) && /\broute\b/.test(text),
    )
  );
}

function defaultsIn(php: string): string[] {
  return [
    ...php.matchAll(/(?:URL::|url(?:\([^()]*\)|['"]\)|['"]\]|Generator)?\s*->\s*)defaults\(([^;]*)/gi),
  ].flatMap(([, argument]) => {
    // An array that is put together elsewhere may have any of the file's keys.
    const arrays = argument!.trimStart().startsWith('[') ? argument! : php;
    return [...arrays.matchAll(/['"](\w+)(?::\w+)?['"]\s*(?:=>|\]\s*=|\))/g)].map(([, key]) => key!);
  });
}

/** A view's script may set `Ziggy.defaults`, and PHP may add `'defaults'` to the config that it shares. */
function configDefaultsIn(php: string): string[] {
  if (!php.includes('Ziggy')) return [];
  return [...php.matchAll(/(?:Ziggy\.defaults|['"]defaults['"])([^;]{0,500})/g)].flatMap(
    ([, rest]) => rest!.match(/\w+/g) ?? [],
  );
}
