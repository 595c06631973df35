import { addRoute, createRouter, findRoute } from 'rou3';
import { route as ours } from 'ziggy-js';
import { route as reference } from 'ziggy-js-reference';

const QUERY = { page: 2, search: 'green tea', filter: { tags: ['new', 'on sale'] } };
const MENU_SIZE = 30;
const LINKS_PER_RENDER = 50;
/** Enough visits to spread over the table, and few enough for ziggy-js to answer them all in the check. */
const VISITS = 200;

export function attempt(action) {
  try {
    return action();
  } catch {
    return undefined;
  }
}

export const spread = (list, count) =>
  Array.from({ length: count }, (_, i) => list[Math.floor((i * list.length) / count)]);

/** One call for each route, taking turns with an object, an array and models. */
function createCalls(config) {
  return Object.entries(config.routes).map(([name, { uri, domain, bindings = {}, wheres = {} }], index) => {
    const names = `${domain ?? ''}${uri}`.match(/(?<=\{)\w+/g) ?? [];
    const values = names.map((key, at) => {
      const where = attempt(() => RegExp(`^(?:${wheres[key] ?? '.*'})$`));
      return [1000 + index + at, 'word', ...(wheres[key]?.match(/\w+/g) ?? [])].find((value) =>
        where?.test(value),
      );
    });
    const byName = (toValue) => Object.fromEntries(names.map((key, at) => [key, toValue(values[at], key)]));
    const named = byName((value) => value);
    const models = byName((value, key) => ({ id: value, [bindings[key] ?? 'id']: value, title: 'A title' }));
    return { name, values, named, params: [named, values, models][index % 3] };
  });
}

/** What a hand-written template string does: join known pieces, with no checks and no encoding. */
function templateFor({ url, routes }, { name }) {
  const [head, ...pieces] = `${url}/${routes[name].uri}`.replace(/\/+$/, '').split(/\{.*?\}/);
  return (values) => pieces.reduce((text, piece, at) => text + values[at] + piece, head);
}

function createRou3({ routes }) {
  const router = createRouter();
  for (const [name, { uri, methods }] of Object.entries(routes)) {
    if (methods.includes('GET')) addRoute(router, 'GET', `/${uri}`.replace(/\{(\w+)\??\}/g, ':$1'), name);
  }
  return router;
}

/** Each workload runs the same code with either library. `index` picks the input. */
export function createWorkloads({ json, hold }) {
  const config = hold(JSON.parse(json));
  const calls = createCalls(config).filter(({ name, params }) =>
    attempt(() => ours(name, params, true, config)),
  );
  const queries = calls.map(({ name, named }) => ({ name, params: { ...named, ...QUERY } }));
  const texts = calls
    .map(({ name, values }) => ({ name, params: values.map((value) => `café ${value}`) }))
    .filter(({ name, params }) => params.length && attempt(() => ours(name, params, true, config)));
  const pages = calls.filter(({ name }) => config.routes[name].methods.includes('GET'));

  const locations = spread(pages, Math.min(VISITS, pages.length)).map(({ name, params }) => {
    const { host, pathname, search } = new URL(ours(name, params, true, config), 'https://app.test');
    return { host, pathname, search };
  });
  const visits = locations.map((location) => hold({ ...config, location }));
  const patterns = spread(pages, MENU_SIZE).map(({ name }) => name.replace(/[^.]*$/, '*'));
  const links = spread(calls, LINKS_PER_RENDER);
  const templates = calls.map((call) => templateFor(config, call));
  const rou3 = createRou3(config);

  const link = (route, { name, params }, within) => {
    const url = route(name, params, true, within);
    // Reading a character makes the engine join the string's pieces, as a page would.
    return url.at(-1) && url;
  };
  const menu = (route, within) =>
    patterns.map((pattern) => route(undefined, undefined, true, within).current(pattern));

  const workloads = [
    {
      title: 'link',
      inputs: calls.length,
      run: (route, index) => link(route, calls[index], config),
      floor: { title: 'template string', run: (index) => templates[index](calls[index].values) },
    },
    {
      title: 'link with text to escape',
      inputs: texts.length,
      run: (route, index) => link(route, texts[index], config),
    },
    {
      title: 'link with a query',
      inputs: calls.length,
      run: (route, index) => link(route, queries[index], config),
    },
    {
      title: 'current() at a new URL',
      inputs: visits.length,
      run: (route, index) => route(undefined, undefined, true, visits[index]).current(),
      floor: { title: 'rou3', run: (index) => findRoute(rou3, 'GET', locations[index].pathname) },
    },
    {
      title: 'menu of 30',
      inputs: visits.length,
      stride: 20,
      run: (route, index) => menu(route, visits[index]),
    },
    {
      title: 'cold server render',
      inputs: visits.length,
      stride: 20,
      run(route, index) {
        const fresh = hold({ ...JSON.parse(json), location: locations[index] });
        return [links.map((call) => link(route, call, fresh)), menu(route, fresh)];
      },
      floor: { title: 'JSON.parse alone', run: () => JSON.parse(json) },
    },
  ];

  return workloads.map(({ run, stride = 1, ...workload }) => ({
    ...workload,
    indexes: spread([...Array(workload.inputs).keys()], Math.ceil(workload.inputs / stride)),
    ours: (index) => run(ours, index),
    reference: (index) => run(reference, index),
  }));
}
