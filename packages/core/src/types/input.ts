import type { ValidRouteName } from './names';
import type { OpenRecord } from './open-record';
import type { RouteInput, ValidatedInput } from './registry';

type Part = 'body' | 'query';

type Leaf = string | number | boolean | Blob | Date;

type Any<T> = 0 extends 1 & T ? true : false;

/** Inertia's `router.post` takes an object type, and refuses an interface of the same members. */
type WithoutInterfaces<T> =
  Any<T> extends true
    ? T
    : T extends Leaf | null | undefined
      ? T
      : { [Key in keyof T]: WithoutInterfaces<T[Key]> };

// The `infer` hides the constraint of `Name`, against which the compiler would otherwise look up every route.
type InputOf<Name, In extends Part, Otherwise> = [Name] extends [infer Each]
  ? Each extends keyof RouteInput
    ? RouteInput[Each] extends Record<In, infer Declared>
      ? WithoutInterfaces<Declared>
      : Validated<Each, In, Otherwise>
    : Validated<Each, In, Otherwise>
  : never;

type Validated<Name, In extends Part, Otherwise> = Name extends keyof ValidatedInput
  ? ValidatedInput[Name] extends Record<In, infer Found>
    ? Found
    : Otherwise
  : Otherwise;

/**
 * The body that a route's validation rules take. Where none were found, it is any object.
 *
 * @example
 * const body: RouteBody<'posts.store'> = { title: 'Hello' };
 * router.post(route('posts.store'), body);
 */
export type RouteBody<Name extends ValidRouteName> = InputOf<Name, 'body', OpenRecord>;

/**
 * The query that a GET route's validation rules take. Where none were found, it is any object.
 *
 * @example
 * const filters: RouteQuery<'posts.index'> = { sort: 'new' };
 * route('posts.index', filters);
 */
export type RouteQuery<Name extends ValidRouteName> = InputOf<Name, 'query', OpenRecord>;

/** The keys that an editor suggests for a route's query. */
export type QueryKey<Name> = KeysOf<InputOf<Name, 'query', never>>;

type KeysOf<Query> = Query extends readonly unknown[]
  ? never
  : keyof { [Key in keyof Query as string extends Key ? never : Key]: 0 };

/** Where rules take a list or a keyed object, a form has the list, so that it can `map` and `push`. */
type ListIfEither<T> = [Extract<T, readonly unknown[]>] extends [never] ? T : WithoutKeyed<T>;

type WithoutKeyed<T> = T extends unknown ? (string extends keyof T ? never : T) : never;

// A box that has to be ticked starts as `false`.
type Blank<T> = T extends Leaf
  ? (T extends boolean ? boolean : T) | '' | null
  : T extends object
    ? { [Key in keyof T]: Fillable<T[Key]> }
    : T;

type Fillable<T> = Any<T> extends true ? T : Blank<ListIfEither<T>>;

/**
 * A route's body, or a GET route's query, while a form is filled in: each value may also be `''` or `null`.
 *
 * @example
 * const form = useForm<RouteFormData<'posts.store'>>({ title: '', category_id: null });
 */
export type RouteFormData<Name extends ValidRouteName> = Fillable<InputOf<Name, 'body', RouteQuery<Name>>>;
