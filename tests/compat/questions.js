import fc from 'fast-check';

const oneOf = fc.constantFrom;
const record = (keys, value, maxKeys = 3) => fc.dictionary(oneOf(...keys), value, { maxKeys });

const SEGMENTS = [
  'a',
  'b',
  'b.c',
  'é',
  '50%',
  '{x}',
  '{y}',
  '{z?}',
  '{w?}',
  '{id}',
  '{m}-{n}',
  '{f}.{e?}',
  'v{k?}',
];
const PARAMETERS = ['x', 'y', 'z', 'w', 'id', 'm', 'n', 'f', 'e', 'k', 't'];
const WHERES = ['[0-9]+', '[^/]+', '.*', '.+', '^[a-z]+$', 'en|fr', '[\\w.-]+', '(?!a).*', '[+-9]+', 'a\\Kb'];

/** The keys that 696e4ef did not read. */
const LATER_ROUTE_KEYS = {
  scheme: oneOf(undefined, undefined, 'https', 'http'),
  defaults: record(PARAMETERS, oneOf('rss', 0)),
  lists: fc.subarray(['x', 'y']),
  aliases: oneOf({}, { q: 'x' }),
  position: oneOf(undefined, undefined, 0, 2),
};
const LATER_KEYS = { absolute: fc.boolean(), encodedDefaults: oneOf({}, { x: 'en' }) };

const definition = (laterKeys) =>
  fc.record(
    {
      ...laterKeys,
      uri: fc.uniqueArray(oneOf(...SEGMENTS), { maxLength: 4 }).map((segments) => segments.join('/') || '/'),
      methods: oneOf(['GET', 'HEAD'], ['GET', 'HEAD'], ['PUT', 'PATCH']),
      domain: oneOf(null, null, 'app.test', '{t}.app.test', 'b.test:9100'),
      bindings: record(PARAMETERS, oneOf('slug', 'id')),
      wheres: record(PARAMETERS, oneOf(...WHERES), 5),
    },
    { requiredKeys: ['uri', 'methods'] },
  );

const config = (route, laterKeys) =>
  fc.record(
    {
      ...laterKeys,
      url: oneOf(
        'https://app.test',
        'https://app.test',
        'http://app.test:8000/shop/',
        '',
        '/shop',
        '//app.test',
      ),
      port: oneOf(null, false, 8000),
      defaults: oneOf({}, {}, [], { x: 'en' }, { 'y:slug': 'tea', t: 'red' }, { z: 0 }),
      encoding: oneOf('laravel', 'strict'),
      routes: fc.record({ s: route, r: route, 'r.s': route, 404: route }, { requiredKeys: ['r'] }),
    },
    { requiredKeys: ['url', 'routes'] },
  );

export const configFor = (commit) =>
  commit === '696e4ef' ? config(definition()) : config(definition(LATER_ROUTE_KEYS), LATER_KEYS);

const plain = oneOf(1, 42, 0, 'en', 'tea', 'ab', 'a-b');
const awkward = oneOf(
  ...['', 'a b', 'é', 'a.b', 'a/b', '/a', '..', 'C#', '#top', 'a?b', '50%', '%41', "$&'(|", 'A', '\\'],
  ...[-2, 1.5, 10n ** 20n, true, false, null, undefined],
);
const scalar = fc.oneof(plain, plain, awkward);
const model = fc.record({ id: scalar, slug: scalar, title: fc.constant('T') }, { requiredKeys: [] });
const nested = fc.oneof(
  scalar,
  fc.array(scalar, { maxLength: 3 }),
  record(['a', '0', 'b c'], fc.oneof(scalar, fc.array(plain, { maxLength: 2 }))),
  oneOf(new Date(0), new Set(['a']), new Map([['k', 1]]), new URL('https://b.test/?a')),
);

export const query = record(['q', 'page', 'f[a]', 'a b', '7'], nested);
const pairs = fc.constant(new URLSearchParams('m=Jan&m=Feb'));
const extras = fc.record({ _query: fc.oneof(query, pairs), _fragment: scalar }, { requiredKeys: [] });
const value = fc.oneof(scalar, scalar, model, oneOf(new Date(0), [1, 2]));
const named = fc.oneof(
  record(PARAMETERS, value, 8),
  fc.record(Object.fromEntries(PARAMETERS.map((name) => [name, plain]))),
);

export const params = fc.oneof(
  scalar,
  model,
  fc.tuple(named, query, extras).map((parts) => Object.assign({}, ...parts)),
  fc.array(fc.oneof(scalar, scalar, model), { maxLength: 5 }),
  fc
    .tuple(fc.array(plain, { maxLength: 4 }), fc.oneof(query, extras, pairs, record(PARAMETERS, scalar)))
    .map(([values, last]) => [...values, last]),
);

export const location = fc
  .tuple(
    oneOf('https://app.test', 'https://red.app.test', 'http://b.test:1', 'http://app.test:8000/shop', ''),
    fc.array(oneOf('a', 'b', 'b.c', '%C3%A9', '1', 'en', 'a-b', 'v', 'v1', '', 'a%2Fb', '%FF'), {
      maxLength: 4,
    }),
    oneOf('', '', '?q=tea', '?page=1&f[a]=en&m=Jan&m=Feb#top', '?x=1&q[]=1&q[]=42'),
  )
  .map(([origin, segments, search]) => `${origin}/${segments.join('/')}${search}`);
