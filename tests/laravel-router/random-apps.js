const WHERES = {
  '[0-9]+': ['7', '42', 0, 2026],
  'en|fr': ['en', 'fr'],
  '.*': ['a/b', 'x.y', 'docs', '/a/b', 'a/', '//a//', '/'],
  '[a-z/]+': ['a/b', '/a', 'a/'],
  '[\\pL\\-]+': ['été', 'a-b'],
  '(?i)[a-z]+': ['Tea', 'posts'],
  '[\\w.]+?': ['v1.2', 'é_1'],
};
const VALUES = [
  'a',
  'posts',
  'en',
  1,
  0,
  -1.5,
  true,
  'a b',
  'é',
  '😀',
  'x.y',
  'x-y',
  "it's",
  'a+b',
  'a@b',
  '$1',
  'a/b',
  '/a',
  'a/',
  'C#',
  'a?b',
  '50%',
  '%41',
  '..',
  'a.',
  'a\\b',
];
const LABELS = ['red', 'blue', 'a-1', 7, 'red', 'blue', 'Red', 'a.b'];
const QUERY_VALUES = [1, true, false, null, '', 'a b&c=d', "é*'", [1, null, 'x'], { a: { b: ['c'] } }];

const SEGMENTS = [
  'posts',
  'a',
  'en',
  'é',
  'a b',
  'feed.xml',
  '{}',
  '{}',
  '{}',
  '{}',
  '{?}',
  '{}.{}',
  '{}-{}',
  '@{}',
  '{}.{?}',
  'file{?}',
  '{}{}',
];
const ORIGINS = ['https://app.test', 'http://app.test:8000', 'https://app.test/shop', 'http://localhost/a/b'];
const REQUEST_ORIGINS = ['http://127.0.0.1:8001', 'http://web', 'https://app.test', 'https://app.test:8443'];
const DOMAINS = [
  undefined,
  undefined,
  undefined,
  undefined,
  'admin.app.test',
  '{team}.app.test',
  '{team}-{zone}.app.test',
];
const HOSTS = ['app.test', 'admin.app.test:81', 'red.app.test', 'a-b-c.app.test', 'x.y.app.test'];
const QUERIES = [
  '',
  '',
  '?a=1&b[]=2&b[]=3',
  '?q=a+b%20c&flag',
  '?a[5]=x&a[]=y&f[x][]=1',
  '?q=50%&next=/x?y[a]=1',
];

/** `revive()` in laravel-app.php turns the forms with a `$` into objects. */
const URL_DEFAULTS = {
  p0: ['en', 'en', '50%', { $encoded: 'a%20b' }, { $encoded: 'C%23' }],
  p1: [0, 0, { $enum: 'draft' }],
  team: ['red'],
  p2: [{ $keyedById: { id: 7, slug: 'acme' } }],
  'p2:slug': ['tea', { $keyedById: { id: 8, slug: 'C#' } }],
};
const ROUTE_DEFAULTS = ['rss', 0, { $enum: 'draft' }];
const SHARED_NAMES = ['home', 'home', '7', '404'];

export const parametersOf = (template = '') => template.match(/(?<=\{)\w+/g) ?? [];

/** The one that Laravel's route() builds. */
export const linkedRoute = (app, name) => app.routes.find((route) => route.name === name);

function createRoutes({ pick, chance, times }) {
  const routes = times([3, 6, 10], (index) => {
    let count = 0;
    const path = times([0, 1, 1, 2, 2, 3, 4], () => pick(SEGMENTS)).join('/');
    const uri = path.replace(
      /\{(\??)\}/g,
      (_, optional) => `{p${count}${count++ === 2 && chance(2) ? ':slug' : ''}${optional}}`,
    );
    const some = (names, outOf, values) =>
      Object.fromEntries(names.filter(() => chance(outOf)).map((name) => [name, pick(values)]));
    return {
      name: chance(4) ? pick(SHARED_NAMES) : `r${index}`,
      uri: uri || '/',
      domain: pick(DOMAINS),
      scheme: chance(8) ? pick(['https', 'http']) : undefined,
      methods: chance(8) ? ['POST'] : ['GET'],
      wheres: some(parametersOf(uri), 3, Object.keys(WHERES)),
      defaults: some([...parametersOf(uri), 'private'], 5, ROUTE_DEFAULTS),
    };
  });
  if (chance(3)) {
    routes.splice(pick([0, 1, 3]), 0, {
      name: pick(['404', 'missing']),
      uri: '{fallbackPlaceholder}',
      methods: ['GET'],
      wheres: { fallbackPlaceholder: '.*' },
      fallback: true,
    });
  }
  // Laravel replaces a route that is registered again.
  return [
    ...new Map(routes.map((route) => [`${route.domain} ${route.uri.replace(':slug', '')}`, route])).values(),
  ];
}

function createCall({ pick, chance, times }, app) {
  const { name, uri, domain = '', wheres } = linkedRoute(app, pick(app.routes).name);

  const valueFor = (key) => {
    if (domain.includes(`{${key}}`)) return pick(LABELS);
    return pick(chance(6) ? VALUES : (WHERES[wheres[key]] ?? VALUES));
  };
  const entries = parametersOf(`${domain}/${uri}`)
    .map((key) => [key, valueFor(key)])
    .filter(() => !chance(7));
  const query = times([0, 0, 1, 2], (index) => [['q', 'ü k'][index], pick(QUERY_VALUES)]);
  const positional = chance(2) ? 0 : pick([1, 9, 9]);

  const namedValue = (key, value) => {
    if (chance(15)) return null;
    if (uri.includes(`{${key}:slug`) && chance(2)) return { $keyedById: { id: 3, slug: value } };
    return app.models.includes(key) && chance(2) ? { $keyedBySlug: { id: 3, slug: value } } : value;
  };
  return {
    name,
    absolute: pick([true, false, undefined]),
    list: entries.slice(0, positional).map(([, value]) => value),
    named: Object.fromEntries([
      ...entries.slice(positional).map(([key, value]) => [key, namedValue(key, value)]),
      ...query,
    ]),
  };
}

/** A random route table, with calls to make. */
function createApp(random, callsPerApp) {
  const { pick, chance, times } = random;

  const defaults = Object.fromEntries(
    Object.entries(URL_DEFAULTS)
      .filter(() => chance(4))
      .map(([key, values]) => [key, pick(values)]),
  );
  const app = {
    url: pick(ORIGINS),
    config: { absolute: !chance(4), except: ['hidden.*'] },
    models: chance(3) ? ['p1'] : [],
    defaults,
    routes: createRoutes(random),
  };
  if (chance(3)) {
    const folder = new URL(app.url).pathname.replace(/\/$/, '');
    app.requestRoot = pick(REQUEST_ORIGINS) + pick([folder, folder, '']);
    app.forcedScheme = pick([undefined, 'https']);
  }
  app.calls = times([callsPerApp], () => createCall(random, app));

  // No URL leads to these. Filtering them out moves the others up.
  times([0, 2], (index) =>
    app.routes.splice(pick([0, 1, 2]), 0, {
      name: `hidden.${index}`,
      uri: `h/${index}/i/d/d/e/n`,
      methods: ['GET'],
    }),
  );
  return app;
}

/** A browser keeps the fragment, and a web server redirects a folder to its own name with a slash. */
export function asServed(url, app) {
  url.hash = '';
  if (url.pathname === new URL(app.url).pathname && url.pathname !== '/') url.pathname += '/';
  return url.href;
}

/** A URL near a built one: as it is, or with another scheme, host, ending or query. */
function varyUrl(pick, built, app) {
  const url = [built, app.url + (built ?? ''), app.url]
    .map((it) => URL.parse(it))
    .find((it) => /^https?:\/\/\w[\w-]*(\.[\w-]+)*(:\d+)?$/.test(it?.origin));
  url.search = pick(QUERIES);
  url.protocol = pick([url.protocol, url.protocol, 'http:', 'https:']);
  url.host = pick([url.host, url.host, url.host, pick(HOSTS)]);
  const path = url.pathname;
  url.pathname = pick([
    path,
    path,
    path,
    `${path}/`,
    `${path}/a`,
    `${path}.json`,
    path.replace(/\/[^/]*$/, ''),
    path.replace('a', '%61'),
    path.replace(/\/(?=[^/]*$)/, '/%2F'),
  ]);
  return asServed(url, app);
}

export function createGenerator(seed) {
  let state = seed;
  const pick = (list) => list[(state = (state * 48271) % 2147483647) % list.length];
  const chance = (outOf) => pick([...Array(outOf).keys()]) === 0;
  const times = (counts, create) => Array.from({ length: pick(counts) }, (_, index) => create(index));

  return {
    app: (calls) => createApp({ pick, chance, times }, calls),
    vary: (built, app) => varyUrl(pick, built, app),
  };
}
