import type { ValidName } from './names';
import type { RouteList } from './registry';

declare const brand: unique symbol;

/**
 * A string that `route()` returned. Ask for it where a hand-written URL should not compile.
 *
 * @example
 * function redirect(to: RouteUrl) {}
 * redirect(route('home'));
 */
export type RouteUrl = string & { readonly [brand]: true };

/** A query string, read into an object. */
export interface ParsedQs {
  [key: string]: undefined | string | string[] | ParsedQs | ParsedQs[];
}

/** The route that a URL leads to, from `route.resolve()`. */
export interface ResolvedRoute<Routes = RouteList> {
  name: ValidName<Routes>;
  /** The values in the path and the domain. */
  params: Record<string, string>;
  query: ParsedQs;
}

/** A URL and its method, from `route.request()`. Inertia's `Link` and `router.visit` take it as it is. */
export interface RouteRequest {
  url: string;
  method: 'get' | 'post' | 'put' | 'patch' | 'delete';
}

/** The attributes of an HTML form, from `route.form()`. */
export interface RouteForm {
  action: string;
  method: 'get' | 'post';
}

/** The attributes of a link in a menu, from `route.link()`. */
export interface RouteLink {
  href: string;
  /** `'page'` at the link's own page, `'true'` elsewhere in its section, and otherwise absent. */
  'aria-current'?: 'page' | 'true';
}
