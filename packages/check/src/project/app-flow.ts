import { Flow } from '../flow/flow';
import type { LaravelHints } from '../laravel/hints';
import type { RouteTable } from '../routes/route-table';
import type { Source } from './sources';

/** The flow of an app's sources, with what its routes and its PHP add to them. */
export function flowOf(sources: Source[], { routes }: RouteTable, { flags, pages }: LaravelHints): Flow {
  const hasRoute = (name: string): boolean => Object.hasOwn(routes, name);
  const files = sources.map(({ file, imports, facts: { module, problem } }) => ({
    file,
    imports,
    module,
    isOpaque: !module || !!problem,
    isPage: pages.has(pageNameOf(file) ?? ''),
  }));
  const falseFlags = new Set(flags.flatMap(([flag, route]) => (hasRoute(route) ? [] : flag)));
  return new Flow(files, { hasRoute, falseFlags });
}

/** `Auth/Login`, as Inertia knows it. */
export const pageNameOf = (file: string): string | undefined =>
  /.*\/pages\/(.+)\.\w+$/i.exec(file.replaceAll('\\', '/'))?.[1];
