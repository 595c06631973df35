import { existsSync } from 'node:fs';
import { messageOf } from '@ziggy/check';
import type { Plugin, ResolvedConfig, ViteDevServer } from 'vite';
import { checkOptions } from './check-options';
import { generate } from './generate';
import { Links } from './links/links';
import { serveLinks } from './links/serve-links';
import type { ZiggyOptions } from './options';
import { serve } from './serve';
import { resolveSettings, type Settings } from './settings';
import { watchedFiles } from './watched-files';

export type { ZiggyOptions };

/**
 * Writes the routes file and its types before a build, and keeps them fresh while the dev server runs.
 * It reports broken links in the sources, and with `prune` ships only the routes that they use.
 *
 * @example
 * export default defineConfig({ plugins: [laravel('resources/js/app.js'), ziggy()] });
 *
 * @example
 * ziggy({ source: 'https://api.example.com/ziggy', path: 'src/ziggy.js' });
 */
export default function ziggy(options: ZiggyOptions = {}): Plugin {
  checkOptions(options);

  let config: ResolvedConfig;
  let settings: Settings;
  let links: Links;
  let buildRun: Promise<void> | undefined;
  let buildReport: Promise<void> | undefined;
  let linksSettled: (() => Promise<void>) | undefined;

  function warn(message: string) {
    if (message) config.logger.warn(`[ziggy] ${message}`);
  }

  return {
    name: 'ziggy',
    // One instance, and so one run, for the client and SSR environments of a build.
    sharedDuringBuild: true,
    api: { settings: () => settings },

    configResolved(resolved) {
      config = resolved;
      settings = resolveSettings(options, config.root);
      if (namesNothing(options.only) || namesNothing(options.group)) {
        warn('An empty list in `only` or `group` is no filter: every route is written.');
      }
      links = new Links(settings, config);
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
        const schedule = serveLinks(server, links);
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

    // The file stays whole, for the types, for tests, and for the next look at the sources.
    ...(options.prune && {
      load: (id) => (links.isRoutesModule(id) && !isVitest(config) ? links.prunedModule() : undefined),
      transform: (code, id) => (isVitest(config) ? undefined : links.warnIfUnread(id, code)),
    }),

    async buildEnd(error) {
      if (config.command === 'build' && !error) await (buildReport ??= links.reportOnBuild());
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
