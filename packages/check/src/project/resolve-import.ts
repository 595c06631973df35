import { dirname, resolve, sep } from 'node:path';

/** `@/lib/route`, `~/lib/route`, `$lib/route`, `#lib/route`, `@lib/route`, `lib/route`: an alias, then a path. */
const ALIASED = /^(?:[@~#]?\/|[@~#$])?(.+)$/;

const withoutEnding = (path: string): string =>
  path
    .replaceAll(sep, '/')
    .replace(/\.[cm]?[jt]sx?$/, '')
    .replace(/\/index$/, '');

/**
 * Finds the source file that an import names. Aliases live in configs that would have to be run, so an aliased
 * path stands for the file whose own path ends in it, or the shortest such path.
 */
export function importResolver(files: string[]): (specifier: string, importer: string) => string | undefined {
  const byEnding = new Map<string, string>();
  for (const file of files) {
    const path = withoutEnding(file);
    for (let slash = 0; slash >= 0; slash = path.indexOf('/', slash + 1)) {
      const known = byEnding.get(path.slice(slash));
      if (!known || file.length < known.length) byEnding.set(path.slice(slash), file);
    }
  }

  return (specifier, importer) => {
    if (specifier.startsWith('.')) return byEnding.get(withoutEnding(resolve(dirname(importer), specifier)));
    // One bare word is a package.
    if (/^[\w.-]+$/.test(specifier)) return undefined;
    return byEnding.get(`/${withoutEnding(ALIASED.exec(specifier)?.[1] ?? '')}`);
  };
}
