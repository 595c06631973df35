const NOUNS =
  'account address article attachment booking brand campaign category channel comment contact coupon customer device document event expense folder invoice label lead member message note order page payment photo plan product project refund report review role shipment subscription supplier task ticket'.split(
    ' ',
  );

// Most routes of a large app share one prefix, often with a tenant in it.
const AREAS = [
  ['team', 't/{team}/', 0.6],
  ['admin', 'admin/', 0.8],
  ['api', 'api/v1/', 0.9],
  ['site', '', 1],
];

const ACTIONS = [
  ['index', '', ['GET', 'HEAD']],
  ['create', '/create', ['GET', 'HEAD']],
  ['store', '', ['POST']],
  ['show', '/*', ['GET', 'HEAD']],
  ['edit', '/*/edit', ['GET', 'HEAD']],
  ['update', '/*', ['PUT', 'PATCH']],
  ['destroy', '/*', ['DELETE']],
  ['export', '/*/export/{format?}', ['GET', 'HEAD']],
];

/** A table of resource routes like those of a real app. The same size always gives the same table. */
export function createRouteTable(size) {
  let seed = 1;
  const random = () => (seed = (seed * 48271) % 2147483647) / 2147483647;
  const pick = (list) => list[Math.floor(random() * list.length)];
  const routes = new Map();

  while (routes.size < size) {
    const share = random();
    const [area, prefix] = AREAS.find(([, , limit]) => share < limit);
    const [parent, noun] = [pick(NOUNS), pick(NOUNS)];
    const nested = random() < 0.3 && parent !== noun;
    const resource = nested ? `${parent}s/{${parent}}/${noun}s` : `${parent}-${noun}s`;
    const group = `${area}.${nested ? `${parent}s.${noun}s` : resource}`;
    const key = random() < 0.3 ? 'slug' : 'id';
    const wheres = key === 'id' && random() < 0.2 ? { [noun]: '[0-9]+' } : undefined;

    for (const [action, suffix, methods] of routes.has(`${group}.index`) ? [] : ACTIONS) {
      const uri = prefix + resource + suffix.replace('*', `{${noun}}`);
      const parameters = uri.match(/(?<=\{)\w+/g) ?? undefined;
      const bindings = suffix.includes('*') ? { [noun]: key } : undefined;
      if (routes.size < size)
        routes.set(`${group}.${action}`, { uri, methods, parameters, bindings, wheres });
    }
  }
  return JSON.stringify({
    url: 'https://app.test',
    port: null,
    defaults: {},
    routes: Object.fromEntries(routes),
  });
}
