import { readFileSync } from 'node:fs';
import { noFacts, type Facts } from '../analyze/facts';
import { libraryExports, type Exports } from '../analyze/meaning';
import { decodeSource } from '../decode';
import { messageOf } from '../failure';
import { findSources } from './find-sources';
import { Lines } from './lines';
import { statOrNothing } from './list-files';
import { readFacts } from './read-facts';
import { importResolver } from './resolve-import';

export interface Source {
  file: string;
  lines: Lines;
  facts: Facts;
}

interface Entry extends Source {
  text: string;
  /** Its size and time when it was read. */
  stamp: string;
  /** What each of its imports was taken to export, as JSON. Absent until it is analyzed. */
  assumed?: Map<string, string>;
}

/** A chain of re-exports takes a round for each link. Only a circle of imports would go on longer. */
const MOST_ROUNDS = 10;

/** An app's source files. It remembers them, so that a second look reads only what has changed. */
export class Sources {
  readonly #root: string;
  #entries = new Map<string, Entry>();

  constructor(root: string) {
    this.#root = root;
  }

  /** `paths` are absolute, and name files or folders. */
  async read(paths: string[]): Promise<Source[]> {
    const files = findSources(paths, this.#root);
    const entries = new Map<string, Entry>();
    for (const file of files) entries.set(file, this.#load(file));
    this.#entries = entries;

    const resolveImport = importResolver(files);
    const exportsFor = (specifier: string, { file }: Entry): Exports | undefined => {
      const exports =
        libraryExports(specifier) ?? entries.get(resolveImport(specifier, file) ?? '')?.facts.exports;
      return exports && Object.keys(exports).length > 0 ? exports : undefined;
    };
    const isStale = (entry: Entry): boolean =>
      !entry.assumed ||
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
        entry.facts = await readFacts(entry.file, entry.text, (specifier) => {
          const exports = exportsFor(specifier, entry);
          assumed.set(specifier, JSON.stringify(exports ?? {}));
          return exports;
        });
        entry.assumed = assumed;
        // A dev server goes on answering between two files.
        await new Promise(setImmediate);
      }
    }
    return all;
  }

  #load(file: string): Entry {
    const stats = statOrNothing(file);
    const stamp = `${stats?.size} ${stats?.mtimeMs} ${stats?.ctimeMs}`;
    const known = this.#entries.get(file);
    if (known?.stamp === stamp) return known;

    try {
      const text = decodeSource(readFileSync(file));
      return { file, stamp, text, lines: new Lines(text), facts: noFacts() };
    } catch (error) {
      const facts = { ...noFacts(), problem: { message: messageOf(error), offset: 0 } };
      return { file, stamp, text: '', lines: new Lines(''), facts, assumed: new Map() };
    }
  }
}
