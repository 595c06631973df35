import { readFile } from 'node:fs/promises';
import { posix } from 'node:path';
import type { Plugin, UserConfig } from 'vite';
import type { Links } from '../links/links';
import { partOf } from './parts';
import { planSlim, type SlimPlan } from './plan-slim';
import { leftOutModule, tableModule, translatorModule } from './stand-ins';

const withoutQuery = (id: string): string => id.split('?')[0]!;

/** Left to itself, Vite would prebundle the library or hand it to Node, and no plugin would see its modules. */
export const seeIntoLibrary = (inWorker: Plugin): UserConfig => ({
  optimizeDeps: { exclude: ['ziggy-js'] },
  ssr: { noExternal: ['ziggy-js'] },
  worker: { plugins: () => [inWorker] },
});

/** The dev server would add a version to a part's URL, with which a browser keeps it for good. */
export const resolvePart = (source: string, importer: string | undefined): string | undefined =>
  importer && source.startsWith('./') && partOf(source)
    ? posix.join(posix.dirname(withoutQuery(importer)), source)
    : undefined;

/** The library as `bundle` makes it: with the app's table and, if `isSlim`, without what the app cannot use. */
export class Library {
  readonly #links: Links;
  readonly #isSlim: boolean;
  readonly #isBuild: boolean;
  /** By file, what was last handed to Vite in its place. */
  readonly #served = new Map<string, string | undefined>();

  constructor(links: Links, isSlim: boolean, isBuild: boolean) {
    this.#links = links;
    this.#isSlim = isSlim;
    this.#isBuild = isBuild;
  }

  /** The code that stands in for a module of the library, or `undefined` if the module stays. */
  async load(id: string): Promise<string | undefined> {
    if (!partOf(id)) return undefined;
    const file = withoutQuery(id);
    const code = await this.#standIn(file);
    this.#served.set(file, code);
    return code;
  }

  async staleFiles(): Promise<string[]> {
    const stale = [];
    for (const [file, code] of this.#served) if (code !== (await this.#standIn(file))) stale.push(file);
    return stale;
  }

  async summary(): Promise<string | undefined> {
    return (await this.#plan())?.summary;
  }

  async #plan(): Promise<SlimPlan | undefined> {
    if (!this.#isSlim) return undefined;
    return planSlim(await this.#links.usage(), await this.#links.keptRoutes(), this.#isBuild);
  }

  async #standIn(file: string): Promise<string | undefined> {
    const part = partOf(file)!;
    if (part === 'table') return tableModule(this.#links.settings.routesFile);

    const plan = await this.#plan();
    if (!plan?.leftOut.includes(part)) return undefined;
    return part === 'pcre'
      ? translatorModule(plan.translations)
      : leftOutModule(await readFile(file, 'utf8'));
  }
}
