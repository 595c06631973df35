import { normalizePath, type Plugin, type UserConfig } from 'vite';
import type { Links } from '../links/links';
import { partOf } from './parts';

const LIBRARY = 'ziggy-js';

/** Left to itself, Vite would prebundle the library or hand it to Node, and no plugin would see its modules. */
export const seeIntoLibrary = (inWorker: Plugin): UserConfig => ({
  optimizeDeps: { exclude: [LIBRARY] },
  ssr: { noExternal: [LIBRARY] },
  worker: { plugins: () => [inWorker] },
});

/** The code that stands in for a module of the library, or `undefined` for any other module. */
export function swapPart(id: string, links: Links): string | undefined {
  if (partOf(id) !== 'table') return undefined;
  const routesFile = JSON.stringify(normalizePath(links.settings.routesFile));
  return `import { Ziggy } from ${routesFile};\nexport const bundledConfig = () => Ziggy;\n`;
}
