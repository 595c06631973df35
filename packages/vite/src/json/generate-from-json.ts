import { rm } from 'node:fs/promises';
import { decode, filterRoutes, parseJson, toRouteTable } from '@ziggy/check';
import type { Settings } from '../settings';
import { filterNames } from './filter-names';
import { formatRoutes, formatTypes } from './format';
import type { Download } from './read-source';
import { writeFiles } from './write-files';

/** Does what `ziggy:generate` does, from the JSON of a config. */
export async function generateFromJson({ bytes, label }: Download, settings: Settings): Promise<void> {
  const { routesFile, types, only, except, url, absolute } = settings;
  const table = toRouteTable(parseJson(decode(bytes, label), label), label);

  table.routes = filterRoutes(table.routes, filterNames(only, except));
  if (absolute === false) table.absolute = false;
  if (url) {
    table.url = url.replace(/\/+$/, '');
    // `new URL` would drop a port that is the scheme's default, and PHP keeps it.
    table.port = Number(/^[^/]+\/\/[^/]*:(\d+)(?:\/|$)/.exec(url)?.[1]) || null;
  }

  const files = new Map([[routesFile, formatRoutes(table)]]);
  const typesFile = types === true ? routesFile.replace(/\.js$/, '.d.ts') : types;
  if (typesFile) files.set(typesFile, formatTypes(table));
  await writeFiles(files);
  // A map that artisan left would lead from these lines to the wrong controllers.
  if (typesFile) await rm(`${typesFile}.map`, { force: true });
}
