import type { Func, Site, Term, Write } from '../terms';
import type { Network } from './network';
import type { Program } from './program';
import { remember, type Instance } from './values';

/** What has been found so far, and who waits for more. */
class Findings<T> {
  readonly found = new Set<T>();
  readonly listeners: ((item: T) => void)[] = [];
}

/** Who calls a function, and who writes to an object. Only the sites and writes whose name fits are looked at. */
export class Effects {
  readonly #program: Program;
  readonly #network: Network;
  readonly #callers = new Map<Term, Findings<Site>>();
  readonly #writers = new Map<Term, Findings<Write>>();
  readonly #searched = new Set<Site[] | Write[]>();
  /** The writes that go to more than one object, as in a helper. */
  readonly #targets = new Map<Write, number>();

  constructor(program: Program, network: Network) {
    this.#program = program;
    this.#network = network;
  }

  /** It holds them all once the network has settled. */
  callersOf(func: Func, listener?: (site: Site) => void): ReadonlySet<Site> {
    for (const label of new Set([undefined, func, func.name])) {
      for (const site of this.#unsearched(this.#program.sites.get(label))) {
        this.#network.each(site.callee, this.#program.top, ({ value }) => {
          if (value.kind === 'instance') this.#note(this.#callers, value.term, site);
        });
      }
    }
    return this.#watch(this.#callers, func, listener);
  }

  /** At least those that may set `key`, once the network has settled. */
  writesTo(
    { term }: Instance,
    key: string | undefined,
    listener?: (write: Write) => void,
  ): ReadonlySet<Write> {
    for (const name of new Set([undefined, key])) {
      for (const write of this.#unsearched(this.#program.writes.get(name))) {
        this.#network.each(write.target, this.#program.top, ({ value }) => {
          const isNew = value.kind === 'instance' && this.#note(this.#writers, value.term, write);
          if (isNew) this.#targets.set(write, (this.#targets.get(write) ?? 0) + 1);
        });
      }
    }
    return this.#watch(this.#writers, term, listener);
  }

  hasOneTarget(write: Write): boolean {
    return this.#targets.get(write) === 1;
  }

  #unsearched<List extends Site[] | Write[]>(list: List | undefined): List | [] {
    if (!list || this.#searched.has(list)) return [];
    this.#searched.add(list);
    return list;
  }

  #note<T>(all: Map<Term, Findings<T>>, term: Term, item: T): boolean {
    const { found, listeners } = remember(all, term, () => new Findings<T>());
    if (found.has(item)) return false;
    found.add(item);
    for (const listener of listeners) this.#network.later(() => listener(item));
    return true;
  }

  #watch<T>(
    all: Map<Term, Findings<T>>,
    term: Term,
    listener: ((item: T) => void) | undefined,
  ): ReadonlySet<T> {
    const { found, listeners } = remember(all, term, () => new Findings<T>());
    if (listener) {
      listeners.push(listener);
      for (const item of found) this.#network.later(() => listener(item));
    }
    return found;
  }
}
