import type { ConfigChanges, ConfigInput, ConfigSource } from './config';
import type { AnyName, Patterns, ValidName } from './names';
import type { OpenRecord } from './open-record';
import type { NameAlone, ParamsArray, ParamsObject, PartialParams, RouteParamsArgument } from './params';
import type { RouteList } from './registry';
import type { ParsedQs, ResolvedRoute, RouteForm, RouteLink, RouteRequest } from './results';

/** Text that is only known at run time, as opposed to a literal. */
type Dynamic<Name> = string extends Name ? unknown : never;

type Names<Routes> = ValidName<Routes> | readonly ValidName<Routes>[];

// Its argument is not `Routes`, or a function that knows more routes could not pass for `typeof route`.
interface LinkOptions<Section> {
  /** The routes on whose pages the link is marked `aria-current="true"`: a pattern, or several. */
  section?: Section | undefined;
}

/** What `route()` returns when it is given no name. Every member is also on `route` itself. */
export interface RouterMembers<Routes = RouteList> {
  /**
   * The name of the current route, or `undefined` if no route matches the URL.
   *
   * @example
   * route.current(); // 'posts.show'
   */
  current(): ValidName<Routes> | undefined;
  /**
   * Whether the current route has this name, or one of these, and the URL has these params. `*` stands for
   * any text.
   *
   * @example
   * route.current('posts.*');
   * route.current('posts.show', { post: 'hello' });
   */
  current<Name extends ValidName<Routes>>(
    name: Name | readonly ValidName<Routes>[],
    params?: PartialParams<Routes, Name>,
  ): boolean;
  /**
   * Whether the current route matches a pattern, or one of several, and the URL has these params.
   *
   * @example
   * route.current(['posts.*', 'archive'], { page: 2 });
   */
  current<Pattern extends AnyName<Routes>>(
    pattern: Patterns<Routes, Pattern>,
    params?: PartialParams<Routes, Pattern>,
  ): boolean;

  /**
   * Whether the config has a route of this name.
   *
   * @example
   * if (route.has('register')) links.push(route('register'));
   */
  has<Name extends ValidName<Routes>>(name: Name): boolean;
  /**
   * Whether the config has a route of this name. In strict mode it turns a `string` into a route name.
   *
   * @example
   * const href = route.has(item.name) ? route(item.name) : '#';
   */
  has<Name extends string>(name: Name & Dynamic<Name>): name is Name & Dynamic<Name> & ValidName<Routes>;

  /**
   * The current URL's route parameters and query, in one object.
   *
   * @example
   * route.params; // { post: 'hello', page: '2' } at /posts/hello?page=2
   */
  readonly params: Record<string, string>;

  /**
   * The values in the current URL's path and domain.
   *
   * @example
   * route.routeParams; // { post: 'hello' } at /posts/hello?page=2
   */
  readonly routeParams: Record<string, string>;

  /**
   * The current URL's query.
   *
   * @example
   * route.queryParams; // { page: '2' } at /posts/hello?page=2
   */
  readonly queryParams: ParsedQs;

  /**
   * The config in force, to read. `configure()` changes it.
   *
   * @example
   * Object.keys(route.config.routes);
   */
  readonly config: Readonly<ConfigInput>;

  /**
   * The route that Laravel would dispatch a URL to, or `undefined`. The method is GET unless given.
   *
   * @example
   * route.resolve('/posts/4?x=1'); // { name: 'posts.show', params: { post: '4' }, query: { x: '1' } }
   */
  resolve(url: string | URL, method?: string): ResolvedRoute<Routes> | undefined;

  /**
   * A route's URL and method, as Inertia takes them.
   *
   * @example
   * router.visit(route.request('posts.store'), { data });
   */
  request<Name extends ValidName<Routes>>(name: NameAlone<Routes, Name>): RouteRequest;
  // The next signature covers this one, whose error names a missing key.
  /**
   * A route's URL and method, as Inertia takes them.
   *
   * @example
   * router.visit(route.request('posts.comments.update', { post, comment }));
   */
  request<Name extends ValidName<Routes>>(
    name: Name,
    params: ParamsObject<Routes, Name> | ParamsArray<Routes, Name>,
    absolute?: boolean,
  ): RouteRequest;
  /**
   * A route's URL and method, as Inertia takes them.
   *
   * @example
   * <Link href={route.request('posts.destroy', post)}>Delete</Link>
   */
  request<Name extends ValidName<Routes>>(
    name: Name,
    params: RouteParamsArgument<Name, Routes>,
    absolute?: boolean,
  ): RouteRequest;

  /**
   * The `action` and `method` of an HTML form that submits to a route.
   *
   * @example
   * <form {...route.form('posts.store')}>
   */
  form<Name extends ValidName<Routes>>(name: NameAlone<Routes, Name>): RouteForm;
  // The next signature covers this one, whose error names a missing key.
  /**
   * The `action` and `method` of an HTML form that submits to a route.
   *
   * @example
   * <form {...route.form('posts.comments.update', { post, comment })}>
   */
  form<Name extends ValidName<Routes>>(
    name: Name,
    params: ParamsObject<Routes, Name> | ParamsArray<Routes, Name>,
    absolute?: boolean,
  ): RouteForm;
  /**
   * The `action` and `method` of an HTML form that submits to a route. PUT, PATCH and DELETE are spoofed.
   *
   * @example
   * route.form('posts.destroy', 4); // { action: 'https://app.test/posts/4?_method=DELETE', method: 'post' }
   */
  form<Name extends ValidName<Routes>>(
    name: Name,
    params: RouteParamsArgument<Name, Routes>,
    absolute?: boolean,
  ): RouteForm;

  /**
   * A link's `href`, and its `aria-current` if it leads to the current page.
   *
   * @example
   * <a {...route.link('home')}>Home</a>
   */
  link<Name extends ValidName<Routes>>(name: NameAlone<Routes, Name>): RouteLink;
  // The next signature covers this one, whose error names a missing key.
  /**
   * A link's `href`, and its `aria-current` if it leads to the current page or that page is in its `section`.
   *
   * @example
   * <a {...route.link('posts.index', undefined, { section: 'posts.*' })}>Posts</a>
   */
  link<Name extends ValidName<Routes>, Pattern extends AnyName<Routes>>(
    name: Name,
    params: ParamsObject<Routes, Name> | ParamsArray<Routes, Name>,
    options?: LinkOptions<Names<Routes> | Patterns<Routes, Pattern>>,
  ): RouteLink;
  /**
   * A link's `href`, and its `aria-current` if it leads to the current page or that page is in its `section`.
   *
   * @example
   * <a {...route.link('posts.show', post, { section: 'posts.comments.*' })}>{post.title}</a>
   */
  link<Name extends ValidName<Routes>, Pattern extends AnyName<Routes>>(
    name: Name,
    params: RouteParamsArgument<Name, Routes>,
    options?: LinkOptions<Names<Routes> | Patterns<Routes, Pattern>>,
  ): RouteLink;

  /**
   * The current URL with these query keys merged in. `null` removes a key.
   *
   * @example
   * route.withQuery({ page: 2, sort: null });
   */
  withQuery(changes: OpenRecord, absolute?: boolean): string;

  /**
   * Changes the config of this function, or of this component tree, and of no other.
   *
   * @example
   * route.configure({ defaults: { locale: 'fr' } });
   */
  configure(changes: ConfigChanges): void;
}

/**
 * The `Router` class.
 *
 * @example
 * new Router({ ...Ziggy, location: request.url }).current();
 */
export type RouterConstructor = new (config?: ConfigSource, absolute?: boolean) => RouterMembers;
