// `client` defines link(name, params) for the page. `DIRECTIVE` and `PROPS` are read by the app in ./app.
const global = 'const link = route;';

/** The same app with no routes in JavaScript. Its bytes are taken off every other figure. */
export const BASELINE = {
  packages: 'ours',
  client: 'const link = (name, page) => `${location.origin}/pages/${page}`;',
};

export const SET_UPS = {
  'tightenco/ziggy: @routes': { packages: 'tighten', env: { DIRECTIVE: 'inline' }, client: global },
  'tightenco/ziggy: @routes, and route() in the bundle too': {
    packages: 'tighten',
    env: { DIRECTIVE: 'inline' },
    client: `import { route as link } from 'ziggy-js-reference';`,
  },
  'tightenco/ziggy: a shared prop': {
    packages: 'tighten',
    env: { PROPS: 'whole' },
    client: `import { route } from 'ziggy-js-reference';
      const link = (name, params) => route(name, params, true, usePage().props.ziggy);`,
  },
  'tightenco/ziggy: the generated file': {
    packages: 'tighten',
    generates: true,
    client: `import { route } from 'ziggy-js-reference';
      import { Ziggy } from 'generated';
      const link = (name, params) => route(name, params, true, Ziggy);`,
  },
  '@routes': { packages: 'ours', env: { DIRECTIVE: 'inline' }, client: global },
  '@routes, and route() in the bundle too': {
    packages: 'ours',
    env: { DIRECTIVE: 'inline' },
    client: `import { route as link } from 'ziggy-js';`,
  },
  'the same after ziggy:install': {
    packages: 'ours',
    env: { DIRECTIVE: 'inline', SKIP_ROUTE_FUNCTION: 'true' },
    client: `import 'ziggy-js/global'; ${global}`,
  },
  '@routes(external: true)': { packages: 'ours', env: { DIRECTIVE: 'external' }, client: global },
  'toInertia()': {
    packages: 'ours',
    env: { PROPS: 'once' },
    client: `import { createRoute, fromInertia } from 'ziggy-js';
      const link = createRoute(() => fromInertia(usePage()));`,
  },
  'toInertia(routes: false)': {
    packages: 'ours',
    env: { PROPS: 'no-table' },
    generates: true,
    client: `import { createRoute, fromInertia } from 'ziggy-js';
      import { Ziggy } from 'generated';
      const link = createRoute(() => fromInertia(usePage(), Ziggy));`,
  },
};
