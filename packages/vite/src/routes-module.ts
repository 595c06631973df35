import { readRoutesFile, type RouteTable } from '@ziggy/check';
import type { Links } from './links/links';

/** The host of a build machine is not that of the visitors, so a bundled table keeps only the app's folder. */
const withoutHost = (table: RouteTable): RouteTable => ({
  ...table,
  url: table.url.replace(/^([a-z][a-z\d+.-]*:)?\/\/[^/]*/i, '').replace(/\/+$/, ''),
  port: null,
});

/** The routes file as an app gets it. The file stays whole, for the types and for the next look at the sources. */
export async function routesModule(links: Links, prune: boolean): Promise<string | undefined> {
  const { routesFile, bundle, url } = links.settings;
  if (!prune && !bundle) return undefined;
  const { table, withConfig } = await readRoutesFile(routesFile);
  const kept = prune ? await links.prunedTable() : table;
  return withConfig(bundle && !url ? withoutHost(kept) : kept);
}

/** The warning for a build that ships this file as it was generated, if that was for a developer's machine. */
export async function describeLocalUrl(routesFile: string): Promise<string> {
  // A custom formatter's file may be beyond reading.
  const url = await readRoutesFile(routesFile).then(
    ({ table }) => table.url,
    () => '',
  );
  const isLocal =
    URL.canParse(url) && /(^|\.)localhost$|\.test$|^127\.[\d.]+$|^\[::1\]$/.test(new URL(url).hostname);
  if (!isLocal) return '';
  return (
    `Every link in this build starts with ${url}, the app's URL on this machine. ` +
    'Set `bundle: true` for links without a host, or the `url` option for another one.'
  );
}
