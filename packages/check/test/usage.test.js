import { join } from 'node:path';
import { expect, test } from 'vitest';
import { readPhpFiles, readUsage, Sources } from '../src/index';
import { createApp } from './support/app';

async function usageOf(files) {
  const { root } = createApp(files);
  const bundler = async (specifier) => join(root, 'node_modules', specifier);
  const usage = readUsage(
    await new Sources(root, { bundler, readsReach: true }).read([root]),
    readPhpFiles(root),
    root,
  );
  return { ...usage, members: [...usage.members].sort() };
}

const imports = `import { route, useRoute, createRoute, Router, ZiggyVue } from 'ziggy-js';
  import { ZiggyProvider } from 'ziggy-js/react'; import { provideZiggy } from 'ziggy-js/svelte';\n`;
const view = 'resources/views/app.blade.php';
const middleware = 'app/Http/Middleware/Share.php';
const appWith = (file, text) => usageOf({ [file]: file === 'a.jsx' ? imports + text : text });

test.each([
  ['a.jsx', `route('home'); names.map((name) => route(name)); route(item.route)`, []],
  ['a.jsx', `route().current('home'); route.has('home')`, ['current', 'has']],
  ['a.jsx', `route.current('home', { page: 2 })`, ['current', 'current(params)']],
  ['a.jsx', `route.link('home', undefined, { section: 'a.*' })`, ['link']],
  ['a.jsx', `const { link, params } = useRoute(); link(...args)`, ['link', 'link(params)', 'params']],
  ['a.jsx', `const to = useRoute(); useMemo(() => to.withQuery({}), [to])`, ['withQuery']],
  ['a.jsx', `export const useLinks = () => ({ to: useRoute() }); useLinks().to.form('a')`, ['form']],
  ['a.jsx', `window.route = route; app.use(ZiggyVue); route.configure({ defaults })`, ['configure']],
  ['a.jsx', `app.mixin({ methods: { route } }); <ZiggyProvider location={url} />`, []],
  ['a.jsx', `<ZiggyProvider config={fromInertia(page)} />; withZiggy(app, usePage)`, []],
  ['a.vue', `<template>{{ route().queryParams.page }} {{ $route.params.id }}</template>`, ['queryParams']],
  ['a.svelte', `<script>import { route } from 'ziggy-js/svelte';</script>{$route.current('a')}`, ['current']],
  [view, `<a href="{{ route('home') }}"><script>go(@json(route('home')))</script> {{-- @routes --}}`, []],
  [middleware, `<?php return ['ziggy' => (new Ziggy)->toInertia(routes: false)];`, []],
])('%s: %s uses only %j', async (file, text, members) => {
  expect(await appWith(file, text)).toEqual({ members, unbounded: undefined, otherRoutes: undefined });
});

test.each([
  ['a.jsx', `inspect(route)`],
  ['a.jsx', `inspect(route())`],
  ['a.jsx', `inspect({ to: route })`],
  ['a.jsx', `<Menu to={route} />`],
  ['a.jsx', `route[member]`],
  ['a.jsx', `const { has, ...rest } = route()`],
  ['a.jsx', `let to; to = route`],
  ['a.jsx', `names.filter(route.current)`],
  ['a.jsx', `const to = route.bind(null)`],
  ['a.jsx', `function pick() { if (a) return b; return route; }`],
  ['a.jsx', `import('ziggy-js').then(use)`],
  ['a.jsx', `const a = ;`],
  ['a.coffee', `route().params`],
  [view, `<script>route('home')</script>`],
  [view, `<a :class="route().current('home')">`],
])('%s: %s may use anything', async (file, text) => {
  expect((await appWith(file, text)).unbounded.place).toContain(`${file}:`);
});

test.each([
  ['a.jsx', `route('home', {}, true, config)`],
  ['a.jsx', `createRoute(config)`],
  ['a.jsx', `new Router(config)`],
  ['a.jsx', `useRoute(config)`],
  ['a.jsx', `app.use(ZiggyVue, config)`],
  ['a.jsx', `<ZiggyProvider config={config} />`],
  ['a.jsx', `<ZiggyProvider {...props} />`],
  ['a.jsx', `provideZiggy(config)`],
  ['a.jsx', `route.configure({ routes })`],
  ['a.jsx', `route.configure(changes)`],
  ['a.jsx', `globalThis.Ziggy = config`],
  ['a.jsx', `Object.assign(Ziggy.routes, more)`],
  [view, `@routes('admin')`],
  [view, `<script>const Ziggy = @json($config);</script>`],
  [middleware, `<?php return ['ziggy' => (new Ziggy)->toInertia()];`],
  [middleware, `<?php return ['ziggy' => $this->ziggy->toInertia()];`],
  [middleware, `<?php return response()->json(new \\Tighten\\Ziggy\\Ziggy('admin'));`],
])('%s: %s may bring other routes', async (file, text) => {
  expect((await appWith(file, text)).otherRoutes.place).toContain(`${file}:`);
});

test('a package that depends on the library may use anything', async () => {
  const { unbounded } = await usageOf({
    'a.js': `import 'plain'; import 'menu';`,
    'node_modules/plain/index.js': 'export default (route) => route.params',
    'node_modules/menu/index.js': '',
    'node_modules/menu/package.json': '{ "peerDependencies": { "ziggy-js": "*" } }',
  });
  expect(unbounded.what).toBe('the package menu may use route()');
});
