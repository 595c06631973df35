import type { ConfigInput } from './config';
import type { KnownName } from './names';
import type { RouteList } from './registry';

/** `'posts/{post}/{page?}'` gives `['post', 'page?']`. */
type Placeholders<Template> = Template extends `${string}{${infer Placeholder}}${infer Rest}`
  ? [Placeholder, ...Placeholders<Rest>]
  : [];

// A key such as `team:slug` is the default for `{team}`.
type DefaultName<Key> = Key extends `${infer Name}:${string}` ? Name : Key;

type DefaultNames<C> = C extends { defaults: infer Defaults }
  ? Defaults extends readonly unknown[]
    ? never
    : string extends keyof Defaults
      ? never
      : DefaultName<keyof Defaults>
  : never;

type Described<Name extends string, Required, Definition, Defaults> = {
  name: Name;
  required: Required;
  defaulted: Name extends Defaults ? true : false;
  binding: Definition extends { bindings: Record<Name, infer Key> } ? Key : 'id';
};

type Describe<Names, Definition, Defaults> = {
  [Index in keyof Names]: Names[Index] extends `${infer Name}?`
    ? Described<Name, false, Definition, Defaults>
    : Described<Names[Index] & string, true, Definition, Defaults>;
};

type DomainOf<Definition> = Definition extends { domain: infer Domain extends string } ? Domain : '';

// A JSON import widens every URI to `string`: its names are known, and its parameters are not.
type InferParameters<Definition, Defaults> = Definition extends { uri: infer Uri extends string }
  ? string extends Uri | DomainOf<Definition>
    ? never[]
    : Describe<Placeholders<`${DomainOf<Definition>}/${Uri}`>, Definition, Defaults>
  : never;

type NewNames<C extends ConfigInput> = Exclude<`${Exclude<keyof C['routes'], symbol>}`, KnownName<RouteList>>;

/**
 * The routes that `createRoute(config)` knows: the {@link RouteList}, and any others that the config's type
 * spells out.
 *
 * @example
 * const config = { url, routes: { 'tags.show': { uri: 'tags/{tag}', methods: ['GET'] } } } as const;
 * const route: RouteFunction<RoutesOf<typeof config>> = createRoute(config);
 */
export type RoutesOf<C extends ConfigInput> = string extends keyof C['routes']
  ? RouteList
  : [NewNames<C>] extends [never]
    ? RouteList
    : RouteList & {
        [Name in NewNames<C>]: InferParameters<C['routes'][Name], DefaultNames<C>>;
      };
