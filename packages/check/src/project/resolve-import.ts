import { existsSync } from 'node:fs';
import { dirname, join, resolve, sep } from 'node:path';
import { attempt } from '@ziggy/core';
import { createPathsMatcher, parseTsconfig } from 'get-tsconfig';
import { resolveImports } from 'resolve-pkg-maps';
import { readOrNothing, statOrNothing } from './list-files';

/** Gives the file that an import names. */
export type Resolve = (specifier: string, importer: string) => Promise<string | undefined>;

/** The paths that a config makes of a specifier. */
type Aliases = (specifier: string) => string[];

const ENDINGS = [
  '',
  '.ts',
  '.tsx',
  '.js',
  '.jsx',
  '.mjs',
  '.mts',
  '.cjs',
  '.vue',
  '.svelte',
  '.json',
  '.coffee',
];
const CONDITIONS = ['browser', 'import', 'module'];

/** `@/lib/route`, `~/lib/route`, `$lib/route`, `#lib/route`, `@lib/route`, `lib/route`: an alias, then a path. */
const ALIASED = /^(?:[@~#]?\/|[@~#$])?(.+)$/;

/** Resolves as the bundler does, if there is one, and then by tsconfig, jsconfig and package.json. */
export function importResolver(files: string[], bundler?: Resolve): Resolve {
  const aliasesIn = remembering((folder: string): Aliases[] => [
    ...readAliases(folder),
    ...(dirname(folder) === folder ? [] : aliasesIn(dirname(folder))),
  ]) as (folder: string) => Aliases[];
  const fileAt = remembering(findFile);
  const guess = guesser(files);
  const answers = new Map<string, Promise<string | undefined>>();

  async function find(specifier: string, importer: string): Promise<string | undefined> {
    const folder = dirname(importer);
    if (specifier.startsWith('.')) return fileAt(resolve(folder, specifier));
    const bundled = await bundler?.(specifier, importer).catch(() => undefined);
    const paths = [bundled ?? [], ...aliasesIn(folder).map((aliases) => aliases(specifier))].flat();
    return paths.map((path) => fileAt(resolve(path))).find(Boolean) ?? guess(specifier);
  }

  return (specifier, importer) => {
    const key = `${dirname(importer)}\0${specifier}`;
    if (!answers.has(key)) answers.set(key, find(specifier, importer));
    return answers.get(key)!;
  };
}

function remembering<T>(work: (key: string) => T): (key: string) => T {
  const known = new Map<string, T>();
  return (key) => (known.has(key) ? known : known.set(key, work(key))).get(key) as T;
}

function findFile(path: string): string | undefined {
  // TypeScript has `./a.js` stand for `a.ts`.
  return [path, join(path, 'index'), path.replace(/\.[cm]?jsx?$/, '')]
    .flatMap((stem) => ENDINGS.map((ending) => stem + ending))
    .find((file) => !file.endsWith('.d.ts') && statOrNothing(file)?.isFile());
}

function readAliases(folder: string): Aliases[] {
  const configs = ['tsconfig.json', 'tsconfig.app.json', 'jsconfig.json'].map((name) => join(folder, name));
  const readers = [
    ...configs
      .filter(existsSync)
      .map((path) => () => createPathsMatcher({ path, config: parseTsconfig(path) })),
    () => packageImports(folder),
  ];
  // A config that cannot be read, as when it extends a package that is not installed, names no alias.
  return readers.flatMap((read) => attempt(read) ?? []);
}

function packageImports(folder: string): Aliases | undefined {
  const { imports } = JSON.parse(readOrNothing(join(folder, 'package.json')) || '{}');
  if (!imports) return undefined;
  return (specifier) =>
    (attempt(() => resolveImports(imports, specifier, CONDITIONS)) ?? []).map((path) => join(folder, path));
}

const withoutEnding = (path: string): string =>
  path
    .replaceAll(sep, '/')
    .replace(/\.[cm]?[jt]sx?$/, '')
    .replace(/\/index$/, '');

/**
 * For an alias in a bundler's config, which would have to be run: the file whose own path ends in the aliased one,
 * or the shortest such path.
 */
function guesser(files: string[]): (specifier: string) => string | undefined {
  const byEnding = new Map<string, string>();
  for (const file of files) {
    const path = withoutEnding(file);
    for (let slash = 0; slash >= 0; slash = path.indexOf('/', slash + 1)) {
      const known = byEnding.get(path.slice(slash));
      if (!known || file.length < known.length) byEnding.set(path.slice(slash), file);
    }
  }
  // One bare word is a package.
  return (specifier) =>
    /^[\w.-]+$/.test(specifier)
      ? undefined
      : byEnding.get(`/${withoutEnding(ALIASED.exec(specifier)?.[1] ?? '')}`);
}
