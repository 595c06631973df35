import { inspect } from 'node:util';

const config = (uri, location = '/x?0=test') => ({
  url: 'https://app.test',
  routes: { r: { uri, methods: ['GET'] } },
  location,
});

const withSortedQuery = (answer) =>
  JSON.stringify(answer).replace(/\?([^#"?]*)(?=[#"])/, (_, query) => query.split('&').sort().join('&'));

/**
 * Where the released commit was wrong on the random questions. `covers` recognises such an answer, if they reach one, and the
 * rest is an example that both builds are asked.
 */
export const CORRECTIONS = [
  {
    title: 'the extras of a list keep their order',
    covers: ({ params, was, is }) => Array.isArray(params) && withSortedQuery(was) === withSortedQuery(is),
    config: config('x'),
    question: (route) => route('r', ['foo', { bar: 'baz' }], false),
    was: '/x?bar=baz&foo=',
    is: '/x?foo=&bar=baz',
  },
  {
    title: "a surplus '' asks current() for a URL with no values",
    covers: ({ params, was, is }) => [params].flat().includes('') && was === true && is === false,
    config: config('x'),
    question: (route) => route.current('r', ''),
    was: true,
    is: false,
  },
  {
    title: 'an array in the path is current at its own URL',
    covers: ({ params, was, is }) =>
      inspect(params, { depth: 3 }).includes('[ 1, 2 ]') && was === false && is === true,
    config: config('{v}', '/1,2'),
    question: (route) => route.current('r', { v: [1, 2] }),
    was: false,
    is: true,
  },
  {
    title: 'withQuery() gives a path where the url has no host, as links do',
    covers: ({ config, was, is }) => config.url === '' && was.replace?.(/^\w+:\/\/[^/]+\/*/, '/') === is,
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
];
