import { existsSync } from 'node:fs';
import { resolve, sep } from 'node:path';
import {
  checkSources,
  count,
  defaultSources,
  Failure,
  findDeliveries,
  isAsset,
  isError,
  isSourceName,
  messageOf,
  pathFrom,
  pruneRoutes,
  quotedWords,
  readLaravelHints,
  readPhpFiles,
  readRoutesFile,
  readRoutesFiles,
  readUsage,
  Sources,
  type LaravelHints,
  type PhpFile,
  type Pruning,
  type RouteTable,
  type Source,
  type Usage,
} from '@ziggy/check';
import { normalizePath, type ResolvedConfig } from 'vite';
import type { Settings } from '../settings';
import { describeFindings, describePruning } from './describe';

interface Pruned {
  table: RouteTable & { pruned: true };
  whole: RouteTable;
  pruning: Pruning;
  dropped: Set<string>;
}

/** What `check` and `prune` know of an app's sources. It keeps its answers until it is told to `forget` them. */
export class Links {
  readonly settings: Settings;
  readonly #config: ResolvedConfig;
  readonly #reader: Sources;
  #sources: Promise<Source[]> | undefined;
  #resolve: ReturnType<ResolvedConfig['createResolver']> | undefined;
  #php: PhpFile[] | undefined;
  #usage: Promise<Usage> | undefined;
  #pruned: Promise<Pruned> | undefined;
  /** Those that were last read. */
  #files = new Set<string>();
  #served: string | undefined;

  constructor(settings: Settings, config: ResolvedConfig) {
    this.settings = settings;
    this.#config = config;
    this.#reader = new Sources(config.root, {
      bundler: (specifier, importer) => (this.#resolve ??= config.createResolver())(specifier, importer),
      readsReach: settings.prune,
    });
  }

  forget(): void {
    this.#sources = this.#php = this.#usage = this.#pruned = undefined;
  }

  /** The routes files of every use of the plugin. A name need only be in one of them. */
  routesFiles(): string[] {
    return this.allSettings().map(({ routesFile }) => routesFile);
  }

  /** Where the plugin is used several times, the strictest use checks for all. */
  checks(): boolean {
    const all = this.allSettings();
    return this.settings === (all.find(({ check }) => check === 'error') ?? all.find(({ check }) => check));
  }

  sourcePaths(): string[] {
    const { root, build } = this.#config;
    const { input = [] } = build.rollupOptions;
    const entries = typeof input === 'string' ? [input] : Object.values(input);
    return (
      this.settings.sources ?? [...defaultSources(root), ...entries.map((entry) => resolve(root, entry))]
    );
  }

  isRoutesModule(id: string): boolean {
    return id.split('?')[0] === normalizePath(this.settings.routesFile) && !/[?&](raw|url)\b/.test(id);
  }

  async prunedTable(): Promise<RouteTable> {
    const { table } = await this.#prune();
    this.#served = JSON.stringify(table);
    return table;
  }

  /** Whether the module that was last handed to Vite is out of date. */
  async moduleIsStale(): Promise<boolean> {
    return this.#served !== undefined && this.#served !== JSON.stringify((await this.#prune()).table);
  }

  async keptRoutes(): Promise<RouteTable['routes']> {
    return (await this.#prune()).table.routes;
  }

  /** A build knows whether it holds the routes module. A dev server has not been asked for it yet. */
  async pruning(): Promise<{ summary: string; warnings: string[] }> {
    const { bundle, routesFile } = this.settings;
    const { whole, pruning } = await this.#prune();
    const isImported =
      this.#config.command === 'build'
        ? this.#served !== undefined
        : bundle ||
          (await this.#readSources()).some(({ imports }) => [...imports.values()].includes(routesFile));
    return describePruning(
      { whole, pruning, deliveries: findDeliveries(this.#readPhp()), isImported },
      this.#config.root,
    );
  }

  /** How much of the library the app can reach. It is known only with `prune`. */
  usage(): Promise<Usage> {
    return (this.#usage ??= this.#readSources().then((sources) =>
      readUsage(sources, this.#readPhp(), this.#config.root),
    ));
  }

  /** Whether a change to this file can change an answer. */
  dependsOn(file: string): boolean {
    if (file.endsWith('.php'))
      return file.endsWith('.blade.php') || !!this.#php?.some((php) => php.file === file);
    const paths = [...this.sourcePaths(), ...this.routesFiles()];
    return (
      this.#files.has(file) ||
      (isSourceName(file) && paths.some((path) => (file + sep).startsWith(path + sep)))
    );
  }

  /** Warns of a module from outside the sources that names a route which was pruned. */
  async warnIfUnread(id: string, code: string): Promise<void> {
    if (isAsset(id) || id.includes('/node_modules/') || !/\broute\b/.test(code) || !existsSync(id)) return;
    if (this.routesFiles().includes(resolve(id))) return;
    const { dropped } = await this.#prune();
    const name = !this.#files.has(resolve(id)) && [...quotedWords(code)].find((word) => dropped.has(word));
    if (!name) return;
    this.#config.logger.warn(
      `[ziggy] ${pathFrom(this.#config.root, id)} names the route '${name}', which was pruned, because that file ` +
        'is not among the sources. Add its folder to the `sources` option, or the name to `keep`.',
    );
  }

  /** The findings as text, which is empty if there are none. */
  async findings(): Promise<{ text: string; errors: number }> {
    const { cwd } = this.settings;
    const sources = await this.#readSources();
    if (
      !sources.some(
        ({ facts }) => facts.uses.length + facts.unparsedCalls.length + facts.globalCalls.length > 0,
      )
    )
      return { text: '', errors: 0 };

    const table = await readRoutesFiles(this.routesFiles(), cwd).catch((error: unknown) => {
      throw new Failure(
        `${messageOf(error)} To check links, set the \`path\` option to the routes file, or set \`check: false\`.`,
      );
    });
    const report = checkSources(sources, table, this.#readHints());
    const errors = report.findings.filter(isError).length;
    const failsBuild = errors > 0 && this.settings.check === 'error';
    return { text: describeFindings(report, this.#config.root, this.isSsrBuild() && !failsBuild), errors };
  }

  async reportOnBuild(): Promise<void> {
    const { logger } = this.#config;
    if (this.settings.prune && !this.isSsrBuild()) {
      const { summary, warnings } = await this.pruning();
      logger.info(`[ziggy] ${summary}`);
      for (const warning of warnings) logger.warn(`[ziggy] ${warning}`);
    }
    if (!this.checks()) return;

    const isStrict = this.settings.check === 'error';
    const { text, errors } = await this.findings().catch((error: unknown) => {
      if (isStrict) throw error;
      return { text: messageOf(error), errors: 0 };
    });
    if (isStrict && errors > 0)
      throw new Failure(`The sources have ${count(errors, 'broken link')}.\n${text}`);
    if (text) logger.warn(`[ziggy] ${text}`);
  }

  /** `vite build --ssr` follows the client's build, which has said it all. */
  isSsrBuild(): boolean {
    return !!this.#config.inlineConfig.build?.ssr;
  }

  allSettings(): Settings[] {
    return this.#config.plugins.flatMap(({ name, api }) => (name === 'ziggy' && api?.settings?.()) || []);
  }

  #readSources(): Promise<Source[]> {
    return (this.#sources ??= this.#reader.read(this.sourcePaths()).then((sources) => {
      this.#files = new Set(sources.map(({ file }) => file));
      const generated = this.routesFiles();
      return sources.filter(({ file }) => !generated.includes(file));
    }));
  }

  #readPhp(): PhpFile[] {
    return (this.#php ??= readPhpFiles(this.settings.cwd));
  }

  #readHints(): LaravelHints {
    return readLaravelHints(this.settings.cwd, this.#readPhp(), this.settings.defaults);
  }

  #prune(): Promise<Pruned> {
    return (this.#pruned ??= this.#pruneNow());
  }

  async #pruneNow(): Promise<Pruned> {
    const { routesFile, keep } = this.settings;
    const sources = await this.#readSources();
    const { table } = await readRoutesFile(routesFile);
    const pruning = pruneRoutes(sources, table, keep, this.#readHints());
    return {
      table: { ...pruning.table, pruned: true },
      whole: table,
      pruning,
      dropped: new Set(
        Object.keys(table.routes).filter((name) => !Object.hasOwn(pruning.table.routes, name)),
      ),
    };
  }
}
