/**
 * Your routes and their parameters. The `ziggy.d.ts` that `php artisan ziggy:generate --types` or the Vite
 * plugin writes fills it in.
 *
 * @example
 * declare module 'ziggy-js' {
 *   interface RouteList {
 *     'posts.show': [{ name: 'post'; required: true; binding: 'slug' }];
 *   }
 * }
 */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type
export interface RouteList {}

/**
 * Switches for the type checks.
 *
 * - `strictRouteNames: true` rejects an unknown name, a missing required parameter, a model without its
 *   binding key and a `current()` pattern that matches no route.
 * - `defaultParameters` names the parameters that `URL::defaults` fills, so that calls may leave them out.
 *
 * @example
 * declare module 'ziggy-js' {
 *   interface TypeConfig {
 *     strictRouteNames: true;
 *     defaultParameters: 'locale' | 'team';
 *   }
 * }
 */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type
export interface TypeConfig {}

/** What `ziggy:generate --types` has read in each route's validation rules: a `body`, a `query`, or both. */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type
export interface ValidatedInput {}

/**
 * A route's `body` or `query`, declared by hand. It outranks what was generated.
 *
 * @example
 * declare module 'ziggy-js' {
 *   interface RouteInput {
 *     'register.store': { body: { email: string; password: string } };
 *   }
 * }
 */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type
export interface RouteInput {}

/** One parameter of a route in the {@link RouteList}. */
export type ParameterInfo = {
  name: string;
  required: boolean;
  binding?: string;
  list?: boolean;
  aliases?: readonly string[];
};

export type IsStrict = TypeConfig extends { strictRouteNames: true } ? true : false;

export type DefaultParameter = TypeConfig extends { defaultParameters: infer Name } ? Name : never;
