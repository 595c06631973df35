import { existsSync } from 'node:fs';
import type { Plugin, ResolvedConfig } from 'vite';
import { checkOptions } from './check-options';
import { messageOf } from './failure';
import { generate } from './generate';
import type { ZiggyOptions } from './options';
import { serve } from './serve';
import { resolveSettings, type Settings } from './settings';
import { watchedFiles } from './watched-files';

export type { ZiggyOptions };

/**
 * Writes the routes file and its types before a build, and keeps them fresh while the dev server runs.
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
  let buildRun: Promise<void> | undefined;

  function warn(message: string) {
    if (message) config.logger.warn(`[ziggy] ${message}`);
  }

  return {
    name: 'ziggy',
    // One instance, and so one run, for the client and SSR environments of a build.
    sharedDuringBuild: true,

    configResolved(resolved) {
      config = resolved;
      settings = resolveSettings(options, config.root);
      buildRun = undefined;
    },

    async configureServer(server) {
      if (!isVitest(config)) {
        const stop = await serve(server, settings);
        // Vite closes the watcher with the server, in middleware mode too, and has no event for it.
        const close = server.watcher.close.bind(server.watcher);
        server.watcher.close = () => (stop(), close());
      } else if (!existsSync(settings.routesFile)) {
        await generate(settings).catch(messageOf).then(warn);
      }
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

    watchChange(file) {
      if (config.command === 'build' && watchedFiles(settings).includes(file)) buildRun = undefined;
    },
  };
}

function isVitest({ plugins }: ResolvedConfig): boolean {
  return plugins.some(({ name }) => name === 'vitest' || name.startsWith('vitest:'));
}
