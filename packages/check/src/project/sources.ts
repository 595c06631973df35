import { readFileSync } from 'node:fs';
import { noFacts, type Facts } from '../analyze/facts';
import { isLibrary, libraryExports, type Exports } from '../analyze/meaning';
import { decodeSource } from '../decode';
import { messageOf } from '../failure';
import { findSources, isAsset } from './find-sources';
import { Lines } from './lines';
import { statOrNothing } from './list-files';
import { readFacts } from './read-facts';
import { importResolver, type Resolve } from './resolve-import';

export interface Source {
  file: string;
  lines: Lines;
  facts: Facts;
  /** The file that each of its imports names, where there is one. */
  imports: Map<string, string>;
  /** It is read only because a source imports it, and nothing is reported in it. */
  isOutside: boolean;
}

interface Entry extends Source {
  text: string;
  /** Its size and time when it was read. */
  stamp: string;
  /** What each of its imports was taken to export, as JSON. Absent until it is analyzed. */
  assumed?: Map<string, string>;
  /** As it was analyzed. A JSON file is parsed only if it is imported. */
  isImported?: boolean;
}

/** A chain of re-exports takes a round for each link. Only a circle of imports would go on longer. */
const MOST_ROUNDS = 10;

/** An app's source files. It remembers them, so that a second look reads only what has changed. */
export class Sources {
  readonly #root: string;
  readonly #bundler: Resolve | undefined;
  #entries = new Map<string, Entry>();

  constructor(root: string, bundler?: Resolve) {
    this.#root = root;
    this.#bundler = bundler;
  }

  /** `paths` are absolute, and name files or folders. */
  async read(paths: string[]): Promise<Source[]> {
    const entries = (this.#entries = await this.#loadAll(findSources(paths, this.#root)));
    const imported = new Set([...entries.values()].flatMap(({ imports }) => [...imports.values()]));
    const exportsFor = (specifier: string, { imports }: Entry): Exports | undefined => {
      const exports = libraryExports(specifier) ?? entries.get(imports.get(specifier) ?? '')?.facts.exports;
      return exports && Object.keys(exports).length > 0 ? exports : undefined;
    };
    const isStale = (entry: Entry): boolean =>
      !entry.assumed ||
      (entry.file.endsWith('.json') && !entry.isImported && imported.has(entry.file) && entry.text !== '') ||
      [...entry.assumed].some(
        ([specifier, json]) => json !== JSON.stringify(exportsFor(specifier, entry) ?? {}),
      );

    // The files that set up `route` come first, so that those which import it are parsed only once.
    const setsUp = (entry: Entry): boolean => !entry.assumed && entry.text.includes('ziggy');
    const all = [...entries.values()];
    const ordered = [...all.filter(setsUp), ...all.filter((entry) => !setsUp(entry))];

    for (let round = 0; round < MOST_ROUNDS && ordered.some(isStale); round++) {
      for (const entry of ordered) {
        if (!isStale(entry)) continue;
        const assumed = new Map<string, string>();
        const exportsOf = (specifier: string): Exports | undefined => {
          const exports = exportsFor(specifier, entry);
          assumed.set(specifier, JSON.stringify(exports ?? {}));
          return exports;
        };
        entry.isImported = imported.has(entry.file);
        entry.facts = await readFacts(entry.file, entry.text, exportsOf, entry.isImported);
        entry.assumed = assumed;
        // A dev server goes on answering between two files.
        await new Promise(setImmediate);
      }
    }
    return all;
  }

  /** These files, and all that they import from outside `node_modules`. */
  async #loadAll(files: string[]): Promise<Map<string, Entry>> {
    const resolveImport = importResolver(files, this.#bundler);
    const entries = new Map(files.map((file) => [file, this.#load(file)]));
    const own = new Set(files);

    for (const entry of entries.values()) {
      const imports = new Map<string, string>();
      for (const specifier of specifiersIn(entry.text)) {
        const file = await resolveImport(specifier, entry.file);
        if (!file || isAsset(file)) continue;
        imports.set(specifier, file);
        if (!entries.has(file) && !/[\\/]node_modules[\\/]/.test(file)) entries.set(file, this.#load(file));
      }
      Object.assign(entry, { imports, isOutside: !own.has(entry.file) });
    }
    return entries;
  }

  #load(file: string): Entry {
    const stats = statOrNothing(file);
    const stamp = `${stats?.size} ${stats?.mtimeMs} ${stats?.ctimeMs}`;
    const known = this.#entries.get(file);
    if (known?.stamp === stamp) return known;

    const entry = { file, stamp, imports: new Map(), isOutside: false };
    try {
      const text = decodeSource(readFileSync(file));
      return { ...entry, text, lines: new Lines(text), facts: noFacts() };
    } catch (error) {
      const facts = { ...noFacts(), problem: { message: messageOf(error), offset: 0 } };
      return { ...entry, text: '', lines: new Lines(''), facts, assumed: new Map() };
    }
  }
}

/** Found by text, because what a file means depends on what it imports. */
function specifiersIn(text: string): string[] {
  const found = Array.from(
    text.matchAll(/\b(?:from|import|require)[\s(]*['"]([^'"\n?]+)['"]/g),
    (match) => match[1]!,
  );
  return found.filter((specifier) => !isLibrary(specifier) && !isAsset(specifier));
}
