import { describe, expect, test } from 'vitest';
import { codesIn, createApp } from './support/app';

const vue = (script, template = '', attributes = 'setup') =>
  `<script ${attributes}>${script}</script>\n<template>${template}</template>`;
const link = `<a :href="route('nope')" />`;

describe('a call of our route() is found', () => {
  test.each([
    ['a.js', `route('nope')`],
    ['a.js', 'route(`nope`)'],
    ['a.js', `window.route('nope')`],
    ['a.js', `globalThis.route?.('nope')`],
    ['a.js', `const { route: url } = window; url('nope')`],
    ['a.js', `import { route as url } from 'ziggy-js'; url('nope')`],
    ['a.js', `import url from 'ziggy'; url('nope')`],
    ['a.js', `import * as ziggy from 'ziggy-js'; ziggy.route('nope')`],
    ['a.js', `import { route } from '../../vendor/tightenco/ziggy'; route('nope')`],
    ['a.cjs', `const { route: url } = require('ziggy-js'); url('nope')`],
    ['a.mjs', `const { route: url } = await import('ziggy-js'); url('nope')`],
    ['a.js', `import { createRoute } from 'ziggy-js'; const url = createRoute(Ziggy); url('nope')`],
    ['a.js', `import { createUrl } from 'ziggy-js'; createUrl(Ziggy)('nope')`],
    ['a.js', `import { Router } from 'ziggy-js'; new Router(Ziggy).request('nope')`],
    ['a.js', `route.request('nope')`],
    ['a.js', `route().form('nope')`],
    ['a.js', `route.link('nope')`],
    ['ssr.tsx', `global.route<RouteName> = (name, params) => route(name, params); route('nope')`],
    ['a.js', `const { form } = route; form('nope')`],
    ['a.js', `route('nope', undefined, true, Ziggy)`],
    ['a.js', `const url = (...args) => route(...args); url('nope')`],
    ['a.js', `const name = 'nope'; route(name)`],
    ['a.js', `route(edit ? 'nope' : 'home')`],
    ['a.js', `route(item.name ?? 'nope')`],
    ['a.js', "const group = 'posts'; route(`${group}.${all ? 'index' : 'nope'}`)"],
    ['a.js', `{ const route = 1; } route('nope')`],
    ['a.js', `export const mixin = { methods: { go() { return this.route('nope'); } } }`],
    ['a.js', `export default () => <a href={route('nope')} />`],
    ['a.ts', `declare const route: Function; route('nope')`],
    ['a.ts', `const n = <number>x; (window as any).route!('nope' as const)`],
    ['a.ts', `@Component class A { constructor(@Inject() private b: B) { route('nope'); } }`],
    [
      'a.tsx',
      `import { useRoute as use } from 'ziggy-js/react'; function A<T,>() { const to = use(); return <a href={to('nope')} />; }`,
    ],
    ['a.vue', vue('', link)],
    ['a.vue', vue('', `{{ route('nope') }}`)],
    ['a.vue', vue('', `<br><a @click="a++; go(route('nope'))" />`)],
    ['a.vue', vue('', `<a @click="function () { go(route('nope')) }" />`)],
    ['a.vue', vue('', `<a :href="a &amp;&amp; route(&quot;nope&quot;)" />`)],
    ['a.vue', vue('', `<a :href="$route('nope')" />`)],
    ['a.vue', vue('', `<a v-for="route in [route('nope')]" />`)],
    ['a.vue', vue('', `<List v-slot="{ route }" :href="route('nope')" />`)],
    [
      'a.vue',
      vue(
        `import { useRoute } from 'ziggy-js/vue'; const to = useRoute();`,
        `<a :href="to('nope' as string)" />`,
        'setup lang="ts"',
      ),
    ],
    ['a.vue', vue(`const to = inject('route'); to('nope')`)],
    ['a.vue', vue(`export default { mounted() { on(() => this.route('nope')); } }`, '', '')],
    ['a.vue', vue(`export default { computed: { a() { return this.$route('nope'); } } }`, '', '')],
    ['a.vue', vue(`import { route } from 'ziggy-js'; export default { methods: { route } }`, link, '')],
    [
      'a.vue',
      vue(
        `import { useRoute } from 'ziggy-js'; export default defineComponent({ setup() { const to = useRoute(); return { to }; } })`,
        `{{ to('nope') }}`,
        '',
      ),
    ],
    ['a.vue', vue(`const route = other(); export default {}`, link, '')],
    ['a.svelte', `<a href={route('nope')}>a</a>`],
    ['a.svelte', `<script lang="ts" generics="T extends List<A>">let a: T;</script>{route('nope' as Name)}`],
    ['a.svelte', `<!-- <script> -->\n<script lang="ts"></script>{route<Name>('nope')}`],
    ['a.svelte', `<a href="{route('nope')}#top">a</a>`],
    ['a.svelte', `<script>import { route } from 'ziggy-js/svelte';</script><a href={$route('nope')}>a</a>`],
    [
      'a.svelte',
      `<script lang="ts">import { createRouteStore } from 'ziggy-js/svelte'; const to: T = createRouteStore(Z); $: href = $to('nope');</script>`,
    ],
    ['a.svelte', `<button use:inertia={{ href: route('nope') }} on:click|once={go} {...rest}></button>`],
    ['a.svelte', `{#each items as item (item.id)}{@const href = route('nope')}{href}{/each}`],
    ['a.svelte', `{#snippet row(a)}{#await a then b}{route('nope')}{/await}{/snippet}{@render row(1)}`],
    ['a.svelte', `{route('nope')}<style lang="scss">$a: 1px; // note\n a { @include b; }</style>`],
    [
      'a.js',
      `import { route } from 'ziggy-js/svelte'; import { get } from 'svelte/store'; get(route)('nope')`,
    ],
  ])('%s: %s', async (file, text) => {
    expect(await codesIn(file, text)).toEqual(['unknown-route']);
  });
});

describe('a route that is not ours is left alone', () => {
  test.each([
    ['a.js', `// route('nope')\nconst text = "route('nope')";`],
    ['a.js', `function route(path) {} route('nope')`],
    ['a.js', `route('nope'); function route(path) {}`],
    ['a.js', `function f() { route('nope'); if (a) { var route = g; } }`],
    ['a.js', `const f = ({ a: [route] = [] }) => route('nope')`],
    ['a.js', `try {} catch (route) { route('nope'); }`],
    ['a.js', `for (const route of all) route('nope');`],
    ['a.js', `import { route } from 'preact-router'; route('nope')`],
    ['a.js', `import { useRoute } from 'wouter'; const route = useRoute(); route('nope')`],
    ['a.js', `page.route('nope'); router.route('nope'); map.current('nope')`],
    ['a.js', `const route = (name) => window.route('store.' + name); route('customers.search')`],
    ['a.js', `class A { go() { this.route('nope'); } }`],
    ['a.js', `Backbone.Router.extend({ initialize() { this.route('nope'); } })`],
    ['a.js', `import { createRoute } from 'ziggy-js'; createRoute({ routes: { nope: {} } })('nope')`],
    ['a.js', `route('nope', {}, true, { routes: { nope: {} } })`],
    ['a.js', `const a = b, b = a; a('nope'); route(a)`],
    ['a.vue', vue('', `<!-- ${link} --><p title="route('nope')">route('nope')</p>`)],
    ['a.vue', vue('', `<p v-pre>{{ route('nope') }}</p>`)],
    ['a.vue', vue('', `<a v-for="(route, i) in all" :href="route('nope')" />`)],
    ['a.vue', vue('', `<List #default="{ route }">${link}</List>`)],
    ['a.vue', vue('', `{{ $route.params.id }} {{ $route.t }}`)],
    ['a.vue', vue(`import { useRoute } from 'vue-router'; const route = useRoute();`, link)],
    ['a.vue', vue(`defineProps(['route'])`, link)],
    ['a.vue', vue(`const props = defineProps({ route: Function })`, link)],
    [
      'a.vue',
      vue(
        `interface P { route(n: string): string }; withDefaults(defineProps<P>(), {})`,
        link,
        'setup lang="ts"',
      ),
    ],
    ['a.vue', vue(`export default { props: ['route'], mounted() { this.route('nope'); } }`, link, '')],
    [
      'a.vue',
      vue(
        `export default { methods: { route(n) { return '/' + n; }, a() { this.route('nope'); } } }`,
        link,
        '',
      ),
    ],
    ['a.svelte', `<script>export let route;</script>{route('nope')}`],
    ['a.svelte', `<script>let { route } = $props();</script>{route('nope')}`],
    ['a.svelte', `<script>$: route = make(a);</script>{route('nope')}`],
    ['a.svelte', `<script>import { route } from '@roxi/routify';</script>{$route('nope')}`],
    ['a.svelte', `{#each all as route}{route('nope')}{/each}`],
    ['a.svelte', `<List let:route>{route('nope')}</List><List let:a={{ route }}>{route('nope')}</List>`],
    ['a.svelte', `{#snippet route(a)}{a}{/snippet}{@render route('nope')}`],
  ])('%s: %s', async (file, text) => {
    expect(await codesIn(file, text)).toEqual([]);
  });
});

describe("the app's own modules", () => {
  const setUp = `import { createRoute, useRoute } from 'ziggy-js';
    export const url = createRoute(Ziggy);
    export function useLinks() { return { url: useRoute() }; }
    export const withTeam = (name, params) => url(name, { ...params, team });
    export const route = (name) => url('store.' + name);
    export default url;`;
  const modules = {
    'src/lib/route.ts': setUp,
    'src/lib/index.js': `export * from './route.js'; export { default as link } from './route'; export * as all from './route';`,
  };

  test.each([
    [`import { url } from './lib/route'; url('nope')`, ['unknown-route']],
    [`import url from '@/lib/route'; url('nope')`, ['unknown-route']],
    [`import { url } from '$lib/route'; url('nope')`, ['unknown-route']],
    [
      `import { link, url, all } from './lib'; link('nope'); url('nope'); all.url('nope')`,
      Array(3).fill('unknown-route'),
    ],
    [`import { useLinks } from '~/lib'; const { url } = useLinks(); url('nope')`, ['unknown-route']],
    [`import { withTeam } from './lib'; withTeam('team.home'); withTeam('nope')`, ['unknown-route']],
    [`import { route } from './lib'; route('customers.search')`, []],
  ])('%s', async (text, codes) => {
    expect(await codesIn('src/a.js', text, modules)).toEqual(codes);
  });

  test('that import each other are read to an end', async () => {
    const other = { 'b.js': `import { a } from './a'; export const b = { a, route }` };
    expect(
      await codesIn('a.js', `import { b } from './b'; export const a = { b }; b.route('nope')`, other),
    ).toEqual(['unknown-route']);
  });
});

test.each([
  [`window.route = route`, ['unknown-route', 'missing-parameter']],
  [
    `global.route = (name, params) => route(name, params, false, config)`,
    ['unknown-route', 'missing-parameter'],
  ],
  [
    `const old = route; window.route = (name, params) => old(name, { team, ...params })`,
    ['unknown-route'],
    'its parameters',
  ],
  ['const old = route; window.route = (name) => old(`store.${name}`)', [], 'its calls'],
  [
    `app.config.globalProperties.route = (name) => { name = prefix + name; return url(name); }`,
    [],
    'its calls',
  ],
])('a replaced global is checked as far as it can be: %s', async (setUp, codes, note) => {
  const app = createApp({ 'app.js': setUp, 'page.js': `route('customers.search'); route('team.home')` });
  expect((await app.findings()).map(({ code }) => code)).toEqual(codes);
  const { out } = await app.run('check', '--routes=routes.json');
  expect(/app\.js:1:\d+ replaces the global route\(\), so (its \w+)/.exec(out)?.[1]).toBe(note);
});

describe('an import is resolved', () => {
  const links = `import { route as ziggy } from 'ziggy-js'; export function route(name, params) { return ziggy(name, params); }`;
  const options = (compilerOptions) => `// A comment\n${JSON.stringify({ compilerOptions })}`;

  test.each([
    ['links', { 'tsconfig.json': options({ baseUrl: './src/lib' }) }],
    ['urls', { 'jsconfig.json': options({ paths: { urls: ['./none.js', './src/lib/links.js'] } }) }],
    [
      '@app/links',
      {
        'tsconfig.json': '{ "extends": "./config/base.json" }',
        'config/base.json': options({ paths: { '@app/*': ['../src/lib/*'] } }),
      },
    ],
    ['#urls', { 'package.json': '{ "imports": { "#urls": { "default": "./src/lib/links.js" } } }' }],
    ['@/lib/links', { 'tsconfig.json': '{ "extends": "not-installed" }' }],
  ])('%s, by %j', async (specifier, configs) => {
    const app = createApp({
      ...configs,
      'src/lib/links.ts': links,
      'src/a.js': `import { route } from '${specifier}'; route('nope')`,
    });
    expect(await app.findings()).toMatchObject([{ file: 'src/a.js', code: 'unknown-route' }]);
  });

  test('to a file outside those that are checked, in which nothing is reported', async () => {
    const app = createApp({
      'links.js': `${links} ziggy('gone')`,
      'a.js': `import { route } from './links'; route('nope')`,
    });
    expect(await app.findings('a.js')).toMatchObject([{ file: 'a.js', code: 'unknown-route' }]);
  });
});
