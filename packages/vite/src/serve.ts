import { basename, relative } from 'node:path';
import { normalizePath, type ViteDevServer } from 'vite';
import { messageOf } from '@ziggy/check';
import { generate } from './generate';
import { readIfPresent } from './json/write-files';
import { scheduleRuns } from './schedule-runs';
import type { Settings } from './settings';
import { watchedFiles } from './watched-files';

const endpointRetryDelay = 2000;

/**
 * Keeps the files fresh for a dev server, and calls `onChange` before any page hears of new routes.
 * Resolves after the first run, to a function that stops it.
 */
export async function serve(
  server: ViteDevServer,
  settings: Settings,
  onChange: () => void,
): Promise<() => void> {
  const { logger } = server.config;
  const routesFile = normalizePath(settings.routesFile);
  const runs = scheduleRuns(refresh);
  let failure: string | undefined;
  let warnings = '';
  let nextPoll: NodeJS.Timeout | undefined;
  let started = false;
  let stopped = false;

  async function refresh() {
    clearTimeout(nextPoll);
    try {
      const before = await readIfPresent(routesFile);
      const latest = await generate(settings);
      if (latest && latest !== warnings) logger.warn(`[ziggy] ${latest}`, { timestamp: true });
      warnings = latest;
      clearFailure();
      if (started && before !== (await readIfPresent(routesFile))) announceChange();
    } catch (error) {
      if (failure !== messageOf(error)) reportFailure(messageOf(error));
    }
    // No file changes when an endpoint comes back up.
    const delay = settings.poll ?? (failure && endpointRetryDelay);
    if (settings.source.kind === 'endpoint' && delay && !stopped) {
      nextPoll = setTimeout(() => runs.request(0), delay).unref();
    }
  }

  function announceChange() {
    onChange();
    logger.info(`[ziggy] updated ${relative(server.config.root, routesFile)}`, { timestamp: true });
    // Vite updates the pages that import the file. The others have their routes from `@routes`.
    if (server.moduleGraph.getModulesByFile(routesFile)?.size) server.moduleGraph.onFileChange(routesFile);
    else if (hasPages()) server.ws.send({ type: 'full-reload' });
  }

  function reportFailure(message: string) {
    failure = message;
    logger.error(`[ziggy] ${message}`, { timestamp: true });
    showFailure();
  }

  function showFailure() {
    if (failure && hasPages())
      server.ws.send({ type: 'error', err: { plugin: 'ziggy', message: failure, stack: '' } });
  }

  function clearFailure() {
    if (!failure) return;
    failure = undefined;
    logger.info('[ziggy] the routes load again', { timestamp: true });
    // Any update closes the overlay, even an empty one.
    server.ws.send({ type: 'update', updates: [] });
  }

  // Vite keeps a message that no page hears for the next page, by when it may be out of date.
  const hasPages = () => server.ws.clients.size > 0;

  const watched = watchedFiles(settings);
  server.watcher.add(watched.paths).on('all', (_event, file) => {
    if (watched.includes(file)) runs.request(settings.debounce);
  });

  server.ws.on('connection', () => {
    if (!failure) return;
    showFailure();
    // The fix may be in a file that is not watched, or in no file at all.
    runs.request(settings.debounce);
  });

  // laravel-vite-plugin's `refresh` reloads the page as soon as a route file is saved, ahead of the run.
  server.middlewares.use((request, _response, next) => {
    const wantsRoutes = request.url?.split('?')[0]?.endsWith(`/${encodeURI(basename(routesFile))}`);
    if (wantsRoutes && !failure) void runs.idle().then(() => next());
    else next();
  });

  runs.request(0);
  await runs.idle();
  started = true;

  return () => {
    stopped = true;
    clearTimeout(nextPoll);
    runs.stop();
  };
}
