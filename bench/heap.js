// usage: node --expose-gc heap.js
// Renders on the server 10,000 times with a freshly parsed config each, and reports the heap as it goes.
import { strictEqual } from 'node:assert';
import { createRouteTable } from './speed/route-table.js';

process.env.NODE_ENV = 'production';
const [
  { createElement },
  reactServer,
  { createSSRApp, h },
  vueServer,
  svelteServer,
  { get },
  react,
  vue,
  svelte,
] = await Promise.all(
  [
    'react',
    'react-dom/server',
    'vue',
    'vue/server-renderer',
    'svelte/server',
    'svelte/store',
    'ziggy-js/react',
    'ziggy-js/vue',
    'ziggy-js/svelte',
  ].map((name) => import(name)),
);

const RENDERS = 10_000;
const WARM_UP = 1000;
const json = createRouteTable(60);
const page = Object.keys(JSON.parse(json).routes).find((name) => name.endsWith('.show'));

const ReactPage = () => createElement('p', null, react.useRoute().current());
const VuePage = {
  setup: () =>
    (
      (route) => () =>
        h('p', route.current())
    )(vue.useRoute()),
};

const renderers = {
  vue: (config) => vueServer.renderToString(createSSRApp(VuePage).use(vue.ZiggyVue, config)),
  react: (config) =>
    reactServer.renderToString(createElement(react.ZiggyProvider, { config }, createElement(ReactPage))),
  svelte(config) {
    const SveltePage = (renderer) => {
      svelte.provideZiggy(config);
      renderer.push(`<p>${get(svelte.route).current()}</p>`);
    };
    return svelteServer.render(SveltePage, { context: new Map() }).body;
  },
};

async function heapAfter(count, render) {
  for (let index = 0; index < count; index++) {
    const config = JSON.parse(json);
    config.location = `/${config.routes[page].uri.replace(/\{.*?\}/g, index + 1)}`;
    strictEqual((await render(config)).includes(`<p>${page}</p>`), true);
  }
  await new Promise((resolve) => setTimeout(resolve));
  globalThis.gc();
  return process.memoryUsage().heapUsed / 2 ** 20;
}

// The control keeps every config, to show what a leak would look like here.
const kept = [];
renderers['a leak, for comparison'] = (config) => (kept.push(config), renderers.react(config));

const rows = {};
for (const [name, render] of Object.entries(renderers)) {
  const before = await heapAfter(WARM_UP, render);
  const after = await heapAfter(RENDERS, render);
  rows[name] = {
    'MiB before': +before.toFixed(2),
    'MiB after': +after.toFixed(2),
    ratio: +(after / before).toFixed(3),
  };
}
console.log(`\nThe heap over ${RENDERS} server renders`);
console.table(rows);
