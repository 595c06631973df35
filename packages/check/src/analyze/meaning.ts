/**
 * How far the calls of a `route` function can be judged.
 *
 * - `full`: it is ours.
 * - `global`: it is ours, unless the app replaces the global.
 * - `names`: a wrapper hands the name on as it is, but may add parameters.
 * - `none`: it is called `route`, and may be ours. Nothing is reported, but pruning allows for it.
 */
export type Trust = 'full' | 'global' | 'names' | 'none';

/** What an expression is, as far as routes go. Plain data, so that two can be compared as JSON. */
export type Meaning =
  /** With `onlyCalled`, its members may be another library's: vue-router's `$route` has some, but cannot be called. */
  | { kind: 'route'; trust: Trust; onlyCalled?: boolean }
  | { kind: 'router'; trust: Trust }
  | { kind: 'member'; name: string; trust: Trust }
  | { kind: 'store' }
  /** The library's own take a config as their first argument. */
  | { kind: 'factory'; result: Meaning; takesConfig?: boolean }
  /** `ZiggyVue` and `ZiggyProvider`. */
  | { kind: 'provider' }
  | { kind: 'object'; members: Exports }
  | { kind: 'globals' };

export type Exports = Record<string, Meaning>;

export const OUR_ROUTE: Meaning = { kind: 'route', trust: 'full' };
export const DOUBTFUL_ROUTE: Meaning = { kind: 'route', trust: 'none' };

/** What a route function and a Router have. */
export const MEMBERS: ReadonlySet<string> = new Set(
  'current has params routeParams queryParams resolve withQuery link request form configure config'.split(
    ' ',
  ),
);

const LIBRARY = /^ziggy(-js)?(\/|$)|(^|\/)vendor\/(tightenco\/ziggy|ziggy\/laravel)(\/|$)/;

export const isLibrary = (specifier: string): boolean => LIBRARY.test(specifier);

/** The exports of this library, under its own name, the old alias `ziggy`, or a path into `vendor/`. */
export function libraryExports(specifier: string): Exports | undefined {
  if (!isLibrary(specifier)) return undefined;
  const makesRoute: Meaning = { kind: 'factory', result: OUR_ROUTE, takesConfig: true };
  const makesStore: Meaning = { kind: 'factory', result: { kind: 'store' }, takesConfig: true };
  return {
    default: OUR_ROUTE,
    route: /\/svelte(\.js)?$/.test(specifier) ? { kind: 'store' } : OUR_ROUTE,
    useRoute: makesRoute,
    createRoute: makesRoute,
    createUrl: makesRoute,
    createRouteStore: makesStore,
    provideZiggy: makesStore,
    Router: { kind: 'factory', result: { kind: 'router', trust: 'full' }, takesConfig: true },
    ZiggyVue: { kind: 'provider' },
    ZiggyProvider: { kind: 'provider' },
  };
}

export function globalMeaning(name: string): Meaning | undefined {
  if (name === 'route') return { kind: 'route', trust: 'global' };
  if (name === '$route') return { kind: 'route', trust: 'global', onlyCalled: true };
  // Auto-imported, it may be vue-router's.
  if (name === 'useRoute')
    return { kind: 'factory', result: { kind: 'route', trust: 'full', onlyCalled: true }, takesConfig: true };
  return ['window', 'globalThis', 'global', 'self'].includes(name) ? { kind: 'globals' } : undefined;
}

export function memberMeaning(owner: Meaning | undefined, name: string): Meaning | undefined {
  switch (owner?.kind) {
    case 'route':
    case 'router':
      if (owner.kind === 'router' || (owner.trust !== 'none' && !owner.onlyCalled))
        return { kind: 'member', name, trust: owner.trust };
      // Of something that is only called `route`, `params` is most likely vue-router's.
      return MEMBERS.has(name) && name !== 'params' ? { kind: 'member', name, trust: 'none' } : undefined;
    case 'globals':
      return globalMeaning(name);
    case 'object':
      if (Object.hasOwn(owner.members, name)) return owner.members[name];
  }
  return name === 'route' ? DOUBTFUL_ROUTE : undefined;
}
