import { inspect } from 'node:util';

const config = (uri, location = '/x?0=test') => ({
  url: 'https://app.test',
  routes: { r: { uri, methods: ['GET'] } },
  location,
});

const withSortedQuery = (answer) =>
  JSON.stringify(answer).replace(/\?([^#"?]*)(?=[#"])/, (_, query) => query.split('&').sort().join('&'));

const hasNoHost = ({ url }) => /^(\/\w+)?$/.test(url);

/**
 * Where the released commits were wrong, or `only` one of them. `covers` recognises such an answer, if the random
 * questions reach one. The rest is an example that both builds are asked.
 */
export const CORRECTIONS = [
  {
    title: 'the extras of a list keep their order',
    only: '696e4ef',
    covers: ({ params, was, is }) => Array.isArray(params) && withSortedQuery(was) === withSortedQuery(is),
    config: config('x'),
    question: (route) => route('r', ['foo', { bar: 'baz' }], false),
    was: '/x?bar=baz&foo=',
    is: '/x?foo=&bar=baz',
  },
  {
    title: "a surplus '' asks current() for a URL with no values",
    only: '696e4ef',
    covers: ({ params, was, is }) => [params].flat().includes('') && was === true && is === false,
    config: config('x'),
    question: (route) => route.current('r', ''),
    was: true,
    is: false,
  },
  {
    title: 'an array in the path is current at its own URL',
    only: '696e4ef',
    covers: ({ params, was, is }) =>
      inspect(params, { depth: 3 }).includes('[ 1, 2 ]') && was === false && is === true,
    config: config('{v}', '/1,2'),
    question: (route) => route.current('r', { v: [1, 2] }),
    was: false,
    is: true,
  },
  {
    title: 'withQuery() gives a path where the url has no host, as links do',
    covers: ({ config, was, is }) => hasNoHost(config) && was?.replace?.(/^\w+:\/\/[^/]+\/*/, '/') === is,
    config: { ...config('x', 'https://app.test/x'), url: '' },
    question: (route) => route.withQuery({ a: 1 }),
    was: 'https://app.test/x?a=1',
    is: '/x?a=1',
  },
  {
    title: "a domain route takes the page's port where the url has no host",
    config: { url: '', routes: { r: { uri: 'x', domain: 'b.test' } }, location: 'http://a.test:8000/' },
    question: (route) => route('r'),
    was: '//b.test/x',
    is: '//b.test:8000/x',
  },
  {
    title: 'strict encoding takes slashes at the ends of a catch-all',
    covers: ({ config, params, was }) =>
      config.encoding === 'strict' && was?.threw === 'unsafe-value' && inspect(params).includes("'/a'"),
    config: { ...config(), encoding: 'strict', routes: { r: { uri: '{x}', wheres: { x: '.*' } } } },
    question: (route) => route('r', '/a'),
    was: { threw: 'unsafe-value' },
    is: 'https://app.test/a',
  },
  {
    title: 'strict encoding takes capitals in a host',
    covers: ({ config, params, was }) =>
      config.encoding === 'strict' &&
      was?.threw === 'unsafe-value' &&
      config.routes.r.domain?.includes('{') &&
      /'A'/.test(inspect(params)),
    config: { ...config(), encoding: 'strict', routes: { r: { uri: 'x', domain: '{t}.app.test' } } },
    question: (route) => route('r', 'A'),
    was: { threw: 'unsafe-value' },
    is: 'https://A.app.test/x',
  },
  {
    title: 'a value with capitals in the host, or slashes at its ends, is current at its own URL',
    covers: ({ params, was, is }) => /'(A|\/a)'/.test(inspect(params)) && was === false && is === true,
    config: {
      ...config(),
      routes: { r: { uri: '{x}', methods: ['GET'], wheres: { x: '.*' } } },
      location: '/a',
    },
    question: (route) => route.current('r', '/a'),
    was: false,
    is: true,
  },
  {
    title: 'resolve() makes up no host or scheme where only a path is known',
    covers: ({ config, resolved, is }) =>
      resolved?.startsWith('/') &&
      config.location.startsWith('/') &&
      !config.url.includes(':') &&
      config.routes[is?.name]?.scheme === 'https',
    config: { url: '', routes: { r: { uri: 'x', methods: ['GET'], domain: '{host}' } } },
    question: (route) => route.resolve('/x')?.params,
    was: { host: 'localhost' },
    is: undefined,
  },
  {
    title: "withQuery() keeps the page's own scheme",
    config: config('x', 'php://127.0.0.1/x'),
    question: (route) => route.withQuery({ a: 1 }),
    was: 'https://127.0.0.1/x?a=1',
    is: 'php://127.0.0.1/x?a=1',
  },
  {
    title: "resolve() reads a URL under the page's own scheme",
    config: config('x', 'php://127.0.0.1/'),
    question: (route) => route.resolve('php://127.0.0.1/x')?.name,
    was: undefined,
    is: 'r',
  },
];
