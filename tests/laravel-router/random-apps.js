const WHERES = {
  '[0-9]+': ['7', '42', 0, 2026],
  'en|fr': ['en', 'fr'],
  '.*': ['a/b', 'x.y', 'docs'],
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
  'C#',
  'a?b',
  '50%',
  '%41',
];
const LABELS = ['red', 'blue', 'a-1', 7];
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

/** Random route tables, each with calls to make. `pick` is the seeded source of choices. */
function createApp(pick, callsPerApp) {
  const chance = (outOf) => pick([...Array(outOf).keys()]) === 0;
  const times = (counts, create) => Array.from({ length: pick(counts) }, (_, index) => create(index));

  const defaults = Object.fromEntries(
    [
      ['p0', 'en'],
      ['p1', 0],
      ['team', 'red'],
      ['p2:slug', 'tea'],
    ].filter(() => chance(4)),
  );

  const routes = times([3, 6, 10], (index) => {
    let count = 0;
    const path = times([0, 1, 1, 2, 2, 3, 4], () => pick(SEGMENTS)).join('/');
    const uri = path.replace(
      /\{(\??)\}/g,
      (_, optional) => `{p${count}${count++ === 2 && chance(2) ? ':slug' : ''}${optional}}`,
    );
    const names = uri.match(/(?<=\{)\w+/g) ?? [];
    return {
      name: `r${index}`,
      uri: uri || '/',
      domain: pick(DOMAINS),
      methods: chance(8) ? ['POST'] : ['GET'],
      wheres: Object.fromEntries(
        names.filter(() => chance(3)).map((name) => [name, pick(Object.keys(WHERES))]),
      ),
    };
  });
  if (chance(3)) {
    const wheres = { fallbackPlaceholder: '.*' };
    routes.splice(pick([0, 1, 3]), 0, {
      name: pick(['404', 'missing']),
      uri: '{fallbackPlaceholder}',
      methods: ['GET'],
      wheres,
      fallback: true,
    });
  }
  // Laravel replaces a route that is registered again.
  const distinct = [
    ...new Map(routes.map((route) => [`${route.domain} ${route.uri.replace(':slug', '')}`, route])).values(),
  ];

  const calls = times([callsPerApp], () => {
    const { name, uri, domain = '', wheres } = pick(distinct);
    const entries = (`${domain}/${uri}`.match(/(?<=\{)\w+/g) ?? [])
      .map((key) => [key, pick(domain.includes(`{${key}}`) ? LABELS : (WHERES[wheres[key]] ?? VALUES))])
      .filter(() => !chance(7));
    const query = times([0, 0, 1, 2], (index) => [['q', 'ü k'][index], pick(QUERY_VALUES)]);
    const positional = chance(2) ? 0 : pick([1, 9, 9]);
    return {
      name,
      absolute: !chance(3),
      list: entries.slice(0, positional).map(([, value]) => value),
      named: Object.fromEntries([
        ...entries.slice(positional).map(([key, value]) => [key, chance(15) ? null : value]),
        ...query,
      ]),
    };
  });
  return { url: pick(ORIGINS), defaults, routes: distinct, calls };
}

/** A URL near a built one: as it is, or with another host, ending or query. */
function varyUrl(pick, built, app) {
  const url = [built, app.url + (built ?? ''), app.url]
    .map((it) => URL.parse(it))
    .find((it) => /^https?:\/\/\w[\w.:-]*$/.test(it?.origin));
  url.hash = '';
  url.search = pick(QUERIES);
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
  // A web server redirects a folder to its own name with a slash.
  if (url.pathname === new URL(app.url).pathname && url.pathname !== '/') url.pathname += '/';
  return url.href;
}

export function createGenerator(seed) {
  let state = seed;
  const pick = (list) => list[(state = (state * 48271) % 2147483647) % list.length];
  return { app: (calls) => createApp(pick, calls), vary: (built, app) => varyUrl(pick, built, app) };
}
