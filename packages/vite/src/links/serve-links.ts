import { existsSync } from 'node:fs';
import { resolve, sep } from 'node:path';
import { messageOf } from '@ziggy/check';
import { normalizePath, type ViteDevServer } from 'vite';
import type { Library } from '../bundle/library';
import { scheduleRuns, type Schedule } from '../schedule-runs';
import type { Links } from './links';

/** Checks and prunes again whenever a source or a routes file changes, and prints what is new. */
export function serveLinks(server: ViteDevServer, links: Links, library: Library | undefined): Schedule {
  const { logger } = server.config;
  const { prune, routesFile, debounce } = links.settings;
  const runs = scheduleRuns(refresh);
  if (!prune && !links.checks()) return runs;

  let shownFindings = '';
  let shownPruning = '';

  async function refresh(): Promise<void> {
    // Where the routes could not be generated, that failure is already on show.
    if (prune && existsSync(routesFile))
      await refreshModule().catch((error) => showPruning(messageOf(error), []));
    if (links.checks()) showFindings(await links.findings().then(({ text }) => text, messageOf));
  }

  async function refreshModule(): Promise<void> {
    const { summary, warnings } = await links.pruning();
    showPruning([summary, await library?.summary()].filter(Boolean).join('\n'), warnings);

    const stale = (await library?.staleFiles()) ?? [];
    if (await links.moduleIsStale()) stale.push(normalizePath(routesFile));
    const modules = stale.flatMap((file) => [...(server.moduleGraph.getModulesByFile(file) ?? [])]);
    // All of them first, so that no page runs a new table on old translations.
    for (const module of modules) server.moduleGraph.invalidateModule(module);
    for (const module of modules) await server.reloadModule(module);
  }

  function showPruning(summary: string, warnings: string[]): void {
    const text = [summary, ...warnings].join();
    if (text === shownPruning) return;
    shownPruning = text;
    logger.info(`[ziggy] ${summary}`, { timestamp: true });
    for (const warning of warnings) logger.warn(`[ziggy] ${warning}`, { timestamp: true });
  }

  function showFindings(text: string): void {
    if (text === shownFindings) return;
    shownFindings = text;
    if (text) logger.warn(`[ziggy] ${text}`, { timestamp: true });
    else logger.info('[ziggy] no broken links are left', { timestamp: true });
  }

  const paths = [...links.sourcePaths(), ...links.routesFiles()];
  // Vite already watches its root.
  const outside = paths.filter((path) => !(path + sep).startsWith(resolve(server.config.root) + sep));

  server.watcher.add(outside).on('all', (_event, file) => {
    if (!links.dependsOn(resolve(file))) return;
    links.forget();
    // A hot update waits for the pruning, so that cannot wait for further changes.
    runs.request(prune ? 0 : debounce);
  });
  runs.request(0);
  return runs;
}
