import { existsSync } from 'node:fs';
import { Failure, messageOf } from '@ziggy/check';
import { normalizePath, version, type Plugin, type ResolvedConfig, type ViteDevServer } from 'vite';
import { Library, resolvePart, seeIntoLibrary } from './bundle/library';
import { checkOptions } from './check-options';
import { generate } from './generate';
import { Links } from './links/links';
import { serveLinks } from './links/serve-links';
import type { ZiggyOptions } from './options';
import { describeLocalUrl, routesModule } from './routes-module';
import { serve } from './serve';
import { resolveSettings, type Settings } from './settings';
import { watchedFiles } from './watched-files';

export type { ZiggyOptions };

/**
 * Writes the routes file and its types before a build, and keeps them fresh while the dev server runs.
 * It reports broken links in the sources, and with `prune` ships only the routes that they use.
 *
 * @example
 * export default defineConfig({ plugins: [laravel('resources/js/app.js'), ziggy({ bundle: true })] });
 *
 * @example
 * ziggy({ source: 'https://api.example.com/ziggy', path: 'src/ziggy.js' });
 */
export default function ziggy(options: ZiggyOptions = {}): Plugin {
  if (parseInt(version) < 5) {
    throw new Failure(
      `ziggy-js/vite needs Vite 5 or later, and this is ${version}. Update Vite, or drop the plugin and run \`php artisan ziggy:generate\` before a build.`,
    );
  }
  checkOptions(options);

  let config: ResolvedConfig;
  let settings: Settings;
  let links: Links;
  let library: Library | undefined;
  let prunes: boolean;
  let buildRun: Promise<void> | undefined;
  let buildReport: Promise<void> | undefined;
  let urlReport: Promise<void> | undefined;
  let linksSettled: (() => Promise<void>) | undefined;

  function warn(message: string) {
    if (message) config.logger.warn(`[ziggy] ${message}`);
  }

  const load = (id: string) => (links.isRoutesModule(id) ? routesModule(links, prunes) : library?.load(id));

  async function reportOnBuild(): Promise<void> {
    await links.reportOnBuild();
    const summary = await library?.summary();
    if (summary) config.logger.info(`[ziggy] ${summary}`);
  }

  return {
    name: 'ziggy',
    // One instance, and so one run, for the client and SSR environments of a build.
    sharedDuringBuild: true,
    api: { settings: () => settings },

    config: () => (options.bundle ? seeIntoLibrary({ name: 'ziggy:worker', load }) : undefined),

    configResolved(resolved) {
      config = resolved;
      settings = resolveSettings(options, config.root);
      if (namesNothing(options.only) || namesNothing(options.group)) {
        warn('An empty list in `only` or `group` is no filter: every route is written.');
      }
      links = new Links(settings, config);
      if (links.allSettings().filter(({ bundle }) => bundle).length > 1) {
        throw new Failure(
          'ziggy() is used twice with `bundle: true`, and the library holds one table. Keep one.',
        );
      }
      // Tests see every route.
      prunes = settings.prune && !isVitest(config);
      library = settings.bundle ? new Library(links, prunes, config.command === 'build') : undefined;
      buildRun = buildReport = undefined;
    },

    async configureServer(server) {
      if (isVitest(config)) {
        if (!existsSync(settings.routesFile)) await generate(settings).catch(messageOf).then(warn);
        return;
      }
      onClose(server, await serve(server, settings, () => links.forget()));
      // Vite calls this once every use of the plugin has written its file.
      return () => {
        const schedule = serveLinks(server, links, library);
        linksSettled = schedule.idle;
        onClose(server, schedule.stop);
      };
    },

    // A module that links to a further route must not run before the routes module has it.
    async handleHotUpdate() {
      if (settings.prune) await linksSettled?.();
    },

    buildStart: {
      // Other plugins, such as type checkers, read the files in their own `buildStart`.
      order: 'pre',
      sequential: true,
      async handler() {
        if (config.command !== 'build') return;
        if (this.meta.watchMode) {
          for (const path of watchedFiles(settings).paths.filter(existsSync)) this.addWatchFile(path);
        }
        buildRun ??= generate(settings).then(warn);
        await buildRun.catch((error) => {
          buildRun = undefined;
          throw error;
        });
      },
    },

    ...((options.prune || options.bundle) && { load }),
    ...(options.bundle && {
      resolveId: {
        order: 'pre',
        handler: (id, importer) => (config.command === 'serve' ? resolvePart(id, importer) : undefined),
      },
    }),
    ...(options.prune && {
      transform: (code, id) => (prunes ? links.warnIfUnread(id, code) : undefined),
    }),

    async buildEnd(error) {
      if (config.command !== 'build' || error) return;
      // An SSR build would only say it again.
      const shipsFile = !links.isSsrBuild() && this.getModuleInfo(normalizePath(settings.routesFile));
      if (shipsFile && !settings.bundle && !settings.url) {
        await (urlReport ??= describeLocalUrl(settings.routesFile).then(warn));
      }
      await (buildReport ??= reportOnBuild());
    },

    watchChange(file) {
      if (config.command !== 'build') return;
      buildReport = undefined;
      links.forget();
      if (watchedFiles(settings).includes(file)) buildRun = undefined;
    },
  };
}

const namesNothing = (filter: ZiggyOptions['only']): boolean => filter?.length === 0;

/** Vite closes the watcher with the server, in middleware mode too, and has no event for it. */
function onClose({ watcher }: ViteDevServer, stop: () => void): void {
  const close = watcher.close.bind(watcher);
  watcher.close = () => (stop(), close());
}

function isVitest({ plugins }: ResolvedConfig): boolean {
  return plugins.some(({ name }) => name === 'vitest' || name.startsWith('vitest:'));
}
