import { basename } from 'node:path';
import { pascalCase } from '../../scope/vue-members';
import { UNKNOWN, type Module, type Site, type Term, type Write } from '../terms';
import { Frame, remember, type Entries, type Instance, type Namespace, type Property } from './values';

export interface File {
  file: string;
  /** The file that each import names. */
  imports: Map<string, string>;
  /** None if it was not parsed. */
  module: Module | undefined;
  /** It holds code that was not read, which may call whatever it imports. */
  isOpaque: boolean;
  /** The server renders it, with props of its own. */
  isPage: boolean;
}

/** The modules of an app, joined by their imports, with their sites and writes by name. */
export class Program {
  readonly top: Frame = new Frame();
  readonly sites: Map<Site['label'], Site[]> = new Map();
  readonly writes: Map<Write['key'], Write[]> = new Map();
  readonly #imports = new Map<Module, Map<string, string>>();
  readonly #namespaces = new Map<string, Namespace>();
  readonly #components = new Map<string, Term>();
  readonly #properties = new Map<Instance | Namespace, Map<string, Property>>();
  readonly #entries = new Map<Instance, Entries>();
  readonly #opened = new Set<Module>();

  constructor(files: File[]) {
    for (const { file, module, imports } of files) {
      if (!module) continue;
      this.#namespaces.set(file, { kind: 'namespace', module });
      this.#imports.set(module, imports);
      // Vue finds a component by its file's name inside that file, and auto-imports do so everywhere.
      const name = file.endsWith('.vue') && pascalCase(basename(file, '.vue'));
      if (name)
        this.#components.set(name, this.#components.has(name) ? UNKNOWN : module.exports.get('default')!);
    }
    for (const file of files) this.#index(file);
  }

  imported(importer: Module, specifier: string): Namespace | undefined {
    return this.#namespaces.get(this.#imports.get(importer)?.get(specifier) ?? '');
  }

  component(name: string): Term {
    return this.#components.get(name) ?? UNKNOWN;
  }

  property(holder: Instance | Namespace, key: string): Property {
    return remember(
      remember(this.#properties, holder, () => new Map()),
      key,
      (): Property => ({ kind: 'property', holder, key }),
    );
  }

  entries(holder: Instance): Entries {
    return remember(this.#entries, holder, (): Entries => ({ kind: 'entries', holder }));
  }

  #index({ file, module, imports, isOpaque, isPage }: File): void {
    const opened = isOpaque
      ? [...imports.values()]
      : module?.opened.map((specifier) => imports.get(specifier));
    for (const other of [...(opened ?? []), ...(isPage ? [file] : [])])
      this.#open(this.#namespaces.get(other ?? '')?.module);
    if (!module) return;

    for (const entry of module.components) this.#components.set(...entry);
    for (const site of module.sites) remember(this.sites, site.label, () => []).push(site);
    for (const write of module.writes) {
      // A key that is added to an object must be found by a loop over it, which cannot ask by name.
      const addsKey =
        write.target.kind === 'variable' &&
        write.target.sources.some((source) => source.kind === 'object' && !source.isRef);
      remember(this.writes, addsKey ? undefined : write.key, () => []).push(write);
    }
  }

  #open(module: Module | undefined): void {
    if (!module || this.#opened.has(module)) return;
    this.#opened.add(module);
    for (const callee of module.exports.values()) {
      remember(this.sites, undefined, () => []).push({
        callee,
        args: UNKNOWN,
        label: undefined,
        condition: undefined,
        owner: undefined,
      });
    }
    for (const other of module.reexports)
      if (other.kind === 'import') this.#open(this.imported(module, other.specifier)?.module);
  }
}
