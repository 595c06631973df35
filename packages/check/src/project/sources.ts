import { readFileSync } from 'node:fs';
import type { Surroundings } from '../analyze/analyze';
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

interface Options {
  bundler?: Resolve;
  /** Set it for `readUsage`. */
  readsReach?: boolean;
}

interface Imported {
  isSource: boolean;
  exports: Exports | undefined;
}

interface Entry extends Source {
  text: string;
  /** Its size and time when it was read. */
  stamp: string;
  /** What each of its imports was taken to be, as JSON. Absent until it is analyzed. */
  assumed?: Map<string, string>;
  /** As it was analyzed. A JSON file is parsed only if it is imported. */
  isImported?: boolean;
}

/** A chain of re-exports takes a round for each link. Only a circle of imports would go on longer. */
const MOST_ROUNDS = 10;

/** An app's source files. It remembers them, so that a second look reads only what has changed. */
export class Sources {
  readonly #root: string;
  readonly #options: Options;
  #entries = new Map<string, Entry>();

  constructor(root: string, options: Options = {}) {
    this.#root = root;
    this.#options = options;
  }

  /** `paths` are absolute, and name files or folders. */
  async read(paths: string[]): Promise<Source[]> {
    const entries = (this.#entries = await this.#loadAll(findSources(paths, this.#root)));
    const all = [...entries.values()];
    const imported = new Set(all.flatMap(({ imports }) => [...imports.values()]));
    const isStale = (entry: Entry): boolean =>
      !entry.assumed ||
      (entry.file.endsWith('.json') && entry.isImported === false && imported.has(entry.file)) ||
      [...entry.assumed].some(([specifier, json]) => json !== JSON.stringify(this.#lookUp(specifier, entry)));

    // The files that set up `route` come first, so that those which import it are parsed only once.
    const setsUp = (entry: Entry): boolean => !entry.assumed && entry.text.includes('ziggy');
    const ordered = [...all.filter(setsUp), ...all.filter((entry) => !setsUp(entry))];

    for (let round = 0; round < MOST_ROUNDS && ordered.some(isStale); round++) {
      for (const entry of ordered) {
        if (!isStale(entry)) continue;
        await this.#analyze(entry, imported.has(entry.file));
        // A dev server goes on answering between two files.
        await new Promise(setImmediate);
      }
    }
    return all;
  }

  async #analyze(entry: Entry, isImported: boolean): Promise<void> {
    const assumed = new Map<string, string>();
    const lookUp = (specifier: string): Imported => {
      const found = this.#lookUp(specifier, entry);
      if (!assumed.has(specifier)) assumed.set(specifier, JSON.stringify(found));
      return found;
    };
    const surroundings: Surroundings = {
      exportsOf: (specifier) => lookUp(specifier).exports,
      isSource: (specifier) => lookUp(specifier).isSource,
      readsReach: !!this.#options.readsReach,
    };
    Object.assign(entry, {
      facts: await readFacts(entry.file, entry.text, surroundings, isImported),
      assumed,
      isImported,
    });
  }

  #lookUp(specifier: string, { imports }: Entry): Imported {
    const source = this.#entries.get(imports.get(specifier) ?? '');
    const exports = libraryExports(specifier) ?? source?.facts.exports ?? {};
    return { isSource: !!source, exports: Object.keys(exports).length > 0 ? exports : undefined };
  }

  /** These files, and all that they import from outside `node_modules`. */
  async #loadAll(files: string[]): Promise<Map<string, Entry>> {
    const resolveImport = importResolver(files, this.#options.bundler);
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
