import { describe, expect, test } from 'vitest';
import { createApp } from './support/app';

const vue = (script, template, attributes = 'setup') =>
  `<script ${attributes}>${script}</script>\n<template>${template}</template>`;
const svelte = (script, markup) => `<script>${script}</script>\n${markup}`;
const menu = `[{ label: 'Home', name: 'home' }, { label: 'Posts', name: 'nope' }]`;

/** One text is a JSX file. */
const filesOf = (files) => (typeof files === 'string' ? { 'a.jsx': files } : files);

/** The text at each finding's place, up to its closing quote. */
async function reported(given) {
  const files = filesOf(given);
  return (await createApp(files).findings()).map(
    ({ file, line, column }) => /[\w.*]+/.exec(files[file].split('\n')[line - 1].slice(column - 1))[0],
  );
}

const navLinks = {
  vue: vue(`defineProps({ routeName: String })`, `<a :href="route(routeName)" />`),
  typed: vue(
    `const props = defineProps<{ routeName: string }>(); const href = computed(() => route(props.routeName))`,
    '',
    'setup lang="ts"',
  ),
  imported: vue(
    `import type { Props } from './types'; defineProps<Props>()`,
    `{{ route(routeName) }}`,
    'setup lang="ts"',
  ),
  options: vue(
    `export default { props: ['routeName'], methods: { go() { visit(route(this.routeName)); } } }`,
    '',
    '',
  ),
};

describe('a misspelt name is reported at its string', () => {
  test.each([
    `const items = ${menu}; items.map((item) => route(item.name))`,
    `const items = ${menu}; for (const { name } of items) route(name)`,
    `const items = ${menu}; for (let i = 0; i < items.length; i++) route(items[i].name)`,
    `const items = ${menu}; route(items[1].name)`,
    `const items = ${menu}; items.forEach(({ name: to }) => route.link(to))`,
    `const items = ${menu}; items.filter((item) => can(item.label)).map((item) => <a href={route(item.name)} />)`,
    `const items = ${menu}; route(items.find((item) => item.label === chosen).name)`,
    `const items = ${menu}; if (items.length > 0) [...items].sort(byLabel).map((item) => route(item.name))`,
    `const items = ${menu}; items.map((item) => ({ ...item, on: true })).map((item) => item.on && route(item.name))`,
    `const items = []; if (user.isAdmin) items.push({ name: 'nope' }); items.map((item) => route(item.name))`,
    `const items = [{ name: 'home' }, ...(admin ? [{ name: 'nope' }] : [])]; items.map((item) => route(item.name))`,
    `[{ name: 'home' }, admin && { name: 'nope' }].filter(Boolean).map((item) => route(item.name))`,
    `[{ roles: ['admin'], name: 'nope' }].filter((item) => item.roles.includes(user.role)).map((item) => route(item.name))`,
    `const groups = [{ items: ${menu} }]; groups.flatMap((group) => group.items).map((item) => route(item.name))`,
    `const names = { posts: { list: 'nope' }, other: 'label' }; route(names.posts.list)`,
    `const names = { a: 'home', b: 'nope' }; route(names[kind])`,
    `Object.entries({ Home: 'home', Posts: 'nope' }).map(([label, name]) => route(name))`,
    `Object.keys({ home: 'Home', nope: 'Posts' }).map((name) => route(name))`,
    `[['Home', 'home'], ['Posts', 'nope']].map(([label, name]) => route(name))`,
    `['home', 'nope'].map(open); function open(name) { visit(route(name)); }`,
    `const go = (name) => router.visit(route(name)); go('home'); go('nope')`,
    `function go({ to = 'nope' } = {}) { visit(route(to)); } go()`,
    `const go = useCallback((label, name) => { log(label); visit(route(name)); }, []); go('Posts', 'nope')`,
    `function useLinks() { const go = (name) => visit(route(name)); return { go }; } const { go } = useLinks(); go('nope')`,
    `const item = (label, name) => ({ label, name }); [item('Posts', 'nope')].map((one) => route(one.name))`,
    `function nameOf(kind) { switch (kind) { case 1: return 'home'; default: return 'nope'; } } route(nameOf(x))`,
    `let name; if (a) name = 'home'; else name = 'nope'; route(name)`,
    `const url = (action) => route(\`posts.\${action}\`); url('index'); url('nope')`,
    `[{ a: 'posts', b: 'index' }, { a: 'custom', b: 'search' }, { a: 'posts', b: 'nope' }].map(({ a, b }) => route(a + '.' + b))`,
    `const items = useMemo(() => ${menu}, []); items.map((item) => route(item.name))`,
    `const Table = ({ routeName }) => <a href={route(routeName)} />; <Table title="Posts" routeName="nope" />`,
    `const Item = memo((props) => route(props.name)); const Menu = () => ${menu}.map((item) => <Item {...item} />)`,
    `const Inner = ({ to }) => route(to); const Outer = ({ id, ...rest }) => <Inner {...rest} />; <Outer id="a" to="nope" />`,
    `class Tab extends Component { render() { return route(this.props.to); } } <Tab to="nope" />`,
    `class Page { #go(name) { visit(route(name)); } open() { this.#go('nope'); } }`,
    `const tree = [{ name: 'Group', children: [{ name: 'Inner', children: [{ name: 'nope' }] }] }];
      const List = ({ items }) => items.map((item) => (item.children ? <List items={item.children} /> : route(item.name)));
      <List items={tree} />`,
    `const leaves = (items) => items.flatMap((item) => (item.children?.length ? leaves(item.children) : [item]));
      leaves([{ name: 'Group', children: [{ name: 'nope' }] }]).map((item) => route(item.name))`,
    `function a(name) { b(name); } function b(name) { if (again) a(name); route(name); } a('nope')`,
    `[{ to: 'https://x.test', external: true }, { to: 'nope' }].map((item) => (item.external ? item.to : route(item.to)))`,
    `const url = (to) => (to.startsWith('/') ? to : route(to)); url('/docs'); url('nope')`,
    `const nav = { names: ['nope'], urls() { return this.names.map((name) => route(name)); } }`,
    `Array.from(['nope']).reduce((urls, name) => [...urls, route(name)], [])`,
    `route.link('home', undefined, { section: ['posts.*', 'nope'] })`,
    `[{ active: ['home', 'nope'] }].map((item) => route().current(item.active))`,
    `const on = (...patterns) => patterns.some((pattern) => route().current(pattern)); on('posts.*', 'nope')`,
    { 'a.ts': `enum Page { Posts = 'nope', Other = 'other' }\nroute(Page.Posts)` },
    {
      'a.js': `import { items } from './lib'; items.map((item) => route(item.name))`,
      'lib/index.js': `export * from './menu'`,
      'lib/menu.ts': `export const items = Object.freeze(${menu} as const)`,
    },
    {
      'a.js': `import items from './menu.json'; items.map((item) => route(item.name))`,
      'menu.json': `[{ "name": "nope" }]`,
    },
    {
      'a.js': `import open from './go'; open('nope')`,
      'go.js': `export default function (name) { visit(route(name)); }`,
    },
    {
      'a.jsx': `const Table = lazy(() => import('./Table')); <Table to="nope" />`,
      'Table.jsx': `export default ({ to }) => <a href={route(to)} />`,
    },
    {
      'a.vue': vue(
        `const items = ${menu}`,
        `<a v-for="(item, index) in items" :key="index" :href="route(item.name)" />`,
      ),
    },
    {
      'a.vue': vue(
        `const items = ref(${menu}); const shown = computed(() => items.value.filter(allowed()))`,
        `<a v-for="{ name } of items" :href="route(name)" />`,
      ),
    },
    {
      'a.vue': vue(
        `const items = computed(() => ${menu}.filter((item) => item.show !== false))`,
        `<a v-for="item in items" v-bind="route.link(item.name)" />`,
      ),
    },
    {
      'a.vue': vue(
        `export default { data: () => ({ items: ${menu} }), methods: { url(item) { return route(item.name) + '#a'; } } }`,
        `<a v-for="item in items" :href="url(item)" />`,
        '',
      ),
    },
    {
      'a.vue': vue(
        `withDefaults(defineProps<{ to?: string }>(), { to: 'nope' })`,
        `{{ route(to) }}`,
        'setup lang="ts"',
      ),
    },
    { 'a.vue': vue(`defineProps({ to: { type: String, default: 'nope' } })`, `{{ route(to) }}`) },
    ...Object.values(navLinks).map((component) => ({
      'a.vue': vue(`import NavLink from './Nav.vue'`, `<nav-link title="Posts" route-name="nope" />`),
      'Nav.vue': component,
    })),
    {
      'a.vue': vue(
        `import Nav from './Nav.vue'; export default { components: { NavLink: Nav } }`,
        `<NavLink route-name="nope" />`,
        '',
      ),
      'Nav.vue': navLinks.vue,
    },
    {
      'app.js': `import Nav from './Nav.vue'; app.component('nav-link', Nav)`,
      'a.vue': vue('', `<NavLink route-name="nope" />`),
      'Nav.vue': navLinks.vue,
    },
    {
      'a.vue': vue(`import Wrapper from './Wrapper.vue'`, `<Wrapper route-name="nope" />`),
      'Wrapper.vue': vue(`import Nav from './Nav.vue'`, `<Nav />`),
      'Nav.vue': navLinks.vue,
    },
    {
      'a.vue': vue(
        `import Tree from './Tree.vue'; const item = { name: 'Top', children: [{ name: 'Group', children: [{ name: 'nope' }] }] }`,
        `<Tree :item />`,
      ),
      'Tree.vue': vue(
        `defineProps(['item'])`,
        `<ul v-if="item.children"><Tree v-for="child in item.children" :item="child" /></ul><a v-else :href="route(item.name)" />`,
      ),
    },
    {
      'a.svelte': svelte(
        `let items = $state(${menu})`,
        `{#each items as { name }, i}<a href={route(name)}>a</a>{/each}`,
      ),
    },
    {
      'a.svelte': svelte(
        `const all = ${menu}; $: items = all.filter((item) => item.label)`,
        `{#each items as item}{@const to = item.name}{route(to)}{/each}`,
      ),
    },
    { 'a.svelte': `{#snippet tab(name)}{route(name)}{/snippet}{@render tab('nope')}` },
    {
      'a.svelte': svelte(`import Nav from './Nav.svelte'`, `<Nav to="nope" />`),
      'Nav.svelte': svelte(`export let to`, `{route(to)}`),
    },
    {
      'a.svelte': svelte(`import Nav from './Nav.svelte'`, `<Nav to="nope" />`),
      'Nav.svelte': svelte(`let { to } = $props()`, `{route(to)}`),
    },
  ])('%j', async (files) => expect(await reported(files)).toEqual(['nope']));
});

describe('a string that cannot reach a call, or may not, is left alone', () => {
  const links = `[{ to: 'home' }, { to: 'docs', kind: 'url' }]`;

  test.each([
    `const items = ${menu}; route(items[0].name)`,
    `const items = ${menu}; items.slice(0, 1).map((item) => route(item.name))`,
    `const items = ${menu}; items.filter((item) => route().has(item.name)).map((item) => route(item.name))`,
    `const items = ${menu}; items.map((item) => route.has(item.name) && route(item.name))`,
    `const items = ${menu}; items.map(({ name }) => [route.has(name) && route(name), route.current(name)])`,
    `const items = ${menu}; for (const item of items) { if (!route.has(item.name)) continue; route(item.name); }`,
    `const items = ${menu}; items.filter(({ name }) => name in Ziggy.routes).map((item) => route(item.name))`,
    `const items = ${menu}; items.map((item) => ({ ...item, ok: route.has(item.name) })).map((item) => item.ok && route(item.name))`,
    `const items = ${menu}; items.map((item, index) => (index === items.length - 1 ? item.label : route(item.name)))`,
    `const items = ${menu}; items.map((item) => isKnown(item) && route(item.name))`,
    `const items = ${menu}; items.map((item) => route({ ...item, name: 'home' }.name))`,
    `const items = ${menu}; route(items.find((item) => item.label === 'Home').name)`,
    `const items = [{ name: 'index' }]; items.forEach((item) => { item.name = 'posts.' + item.name; }); items.map((item) => route(item.name))`,
    `const items = ${menu}; items.pop(); items.map((item) => route(item.name))`,
    `[{ name: 'shop.cart', needs: 'shop' }].filter((item) => route.has(item.needs)).map((item) => route(item.name))`,
    `[{ name: 'teams.create', show: jetstream.hasTeamFeatures }].filter((item) => item.show).map((item) => route(item.name))`,
    `[{ name: 'soon', disabled: true }].map((item) => (item.disabled ? '#' : route(item.name)))`,
    `[{ name: 'docs', href: '/docs' }].map((item) => item.href ?? route(item.name))`,
    `[{ name: 'docs', href: '/docs' }].map((item) => ('href' in item ? item.href : route(item.name)))`,
    `[{ name: 'docs', href: urls.docs }].map((item) => item.href || route(item.name))`,
    `[{ name: 'logout', action() {} }].map((item) => (typeof item.action === 'function' ? item.action() : route(item.name)))`,
    `${links}.map((item) => (item.kind === 'url' ? item.to : route(item.to)))`,
    `${links}.map((item) => { switch (item.kind) { case 'mail': case 'url': return item.to; default: return route(item.to); } })`,
    `const external = new Set(['url']); ${links}.map((item) => external.has(item.kind) || route(item.to))`,
    `const isUrl = (item) => { if (item.kind) return true; return false; }; ${links}.map((item) => isUrl(item) || route(item.to))`,
    `const Item = ({ to, kind }) => (kind ? to : route(to)); ${links}.map((item) => <Item to={item.to} kind={item.kind} />)`,
    `const Item = ({ to }) => route(to) + ''; ${links}.map((item) => !item.kind && <Item to={item.to} />)`,
    `const url = (to) => (to.startsWith('/') ? to : route(to)); url('/docs'); url('home')`,
    `const url = (to) => (/^https?:/.test(to) ? to : route(to)); url('https://x.test')`,
    `const url = (name) => (route().has(name) ? route(name) : '#'); url('nope')`,
    `function url(name) { try { return route(name); } catch { return name; } } url('nope')`,
    `function url(name) { name = 'posts.' + name; return route(name) + ''; } url('index')`,
    `let name = 'none'; if (a) name = 'home'; else name = 'archive'; route(name)`,
    `const same = (value) => value; route(same('home')); same('label')`,
    `const item = (name) => ({ name }); const a = [item('home')], b = [item('label')]; a.map((one) => route(one.name))`,
    `const add = (list, name) => list.push(name); const a = [], b = []; add(a, 'home'); add(b, 'label'); a.map((name) => route(name))`,
    `const to = external ? 'docs' : 'home'; external ? open(to) : route(to)`,
    `const to = kind === 'a' ? 'docs' : 'home'; if (kind === 'b') route(to)`,
    `const name = edit ? 'posts.show' : 'home'; edit ? route(name, id) : route(name)`,
    `[{ name: 'posts.show', id: 1 }, { name: 'home' }].map((item) => (item.id ? route(item.name, item.id) : route(item.name)))`,
    `[{ a: 'posts', b: 'index' }, { a: 'custom', b: 'search' }].map(({ a, b }) => route(a + '.' + b))`,
    `const names = { a: 'home', b: 'label' }; const pick = (key) => route(names[key]); pick('a')`,
    `function go(name) { route(name); } function other() { const go = log; go('label'); }`,
    `const a = { go(name) { route(name); } }, b = { go(text) {} }; b.go('label')`,
    `const items = ${menu}; items.length = 1; items.map((item) => route(item.name))`,
    `const items = ${menu}; items.filter((item, index) => index === 0).map((item) => route(item.name))`,
    `const items = ${menu}; for (let i = 0; i < items.length - 1; i++) route(items[i].name)`,
    `const pages = { admin: 'home', guest: 'none' }; if (role !== 'guest') route(pages[role])`,
    `const known = (name) => { try { route(name); return true; } catch { return false; } }; ['nope'].filter(known).map((name) => route(name))`,
    `const items = ${menu}; route(items[items.length - 2].name)`,
    `const [first] = ['home', 'label']; route(first)`,
    `const tree = { name: 'home' }; tree.parent = tree; const walk = (node) => [route(node.name), walk(node.parent)]; walk(tree)`,
    `const deeper = (name) => { if (route.has(name)) route(name); deeper(name + '.a'); deeper(name + '.b'); }; deeper('home')`,
    {
      'a.vue': vue(
        `const items = ${menu}`,
        `<template v-for="item in items"><a v-if="route().has(item.name)" :href="route(item.name)" /></template>`,
      ),
    },
    {
      'a.vue': vue(
        `const items = ${menu}`,
        `<a v-for="item in items" v-if="route().has(item.name)" :href="route(item.name)" />`,
      ),
    },
    {
      'a.vue': vue(
        `const items = ${menu}`,
        `<a v-for="(item, key) in { home: 'home', docs: 'docs' }" :href="key === 'docs' ? item : route(item)" />`,
      ),
    },
    {
      'a.vue': vue(`const tab = ref('none'); onMounted(() => { tab.value = 'home'; route(tab.value); })`, ''),
    },
    {
      'a.vue': vue(`import Nav from './Nav.vue'`, `<Nav to="docs" external /><Nav to="home" />`),
      'Nav.vue': vue(
        `defineProps({ to: String, external: { type: Boolean, default: false } })`,
        `<a v-if="external" :href="to" /><a v-else :href="route(to)" />`,
      ),
    },
    { 'a.vue': vue(`import Nav from 'a-library'`, `<Nav route-name="label" />`), 'Nav.vue': navLinks.vue },
    {
      'a.svelte': svelte(
        `const items = ${links}`,
        `{#each items as item}{#if item.kind}{item.to}{:else}{route(item.to)}{/if}{/each}`,
      ),
    },
  ])('%j', async (files) => expect(await reported(files)).toEqual([]));
});

test('a misspelt menu has an error at each string, which names the call', async () => {
  const findings = await createApp({
    'menu.js': `export const items = [{ name: 'post.index', active: 'post.*' }];`,
    'Menu.vue': vue(
      `import { items } from './menu';`,
      `<a v-for="item in items"\n:href="route(item.name)"\n:class="{ on: route().current(item.active) }" />`,
    ),
  }).findings();
  expect(findings).toMatchObject([
    {
      file: 'menu.js',
      column: 31,
      code: 'unknown-route',
      message: expect.stringMatching(/'posts\.index'\? It reaches route\(\) at Menu\.vue:3:8\.$/),
    },
    {
      file: 'menu.js',
      column: 53,
      code: 'unmatched-pattern',
      message: expect.stringMatching(/It reaches current\(\) at Menu\.vue:4:15\.$/),
    },
  ]);
});

test('a followed name is checked against the params of its call', async () => {
  const app = createApp({ 'a.js': `['home', 'posts.show'].map((name) => route(name, { page: 1 }))` });
  expect(await app.findings()).toMatchObject([{ code: 'missing-parameter', column: 10 }]);
});

test.each([
  `const name = 'nope'; // ziggy-ignore\nroute(name)`,
  `const name = 'nope';\nroute(name) // ziggy-ignore`,
])('a comment at the string or at the call silences it: %j', async (text) => {
  expect(await reported(text)).toEqual([]);
});

test.each([
  `defineProps<{ links: { route: string }[] }>()`,
  `interface Link { route: string }\ninterface Props { links: Link[] }\ndefineProps<Props>()`,
  `defineProps({ links: { type: Array as PropType<{ route: string }[]> } })`,
])('a `route` within the type of a prop does not hide the global: %s', async (script) => {
  expect(await reported({ 'a.vue': vue(script, `{{ route('nope') }}`, 'setup lang="ts"') })).toEqual([
    'nope',
  ]);
});

describe('a guard around a component', () => {
  const guarded = `<Child v-if="$page.props.jetstream.hasAccountDeletionFeatures" />`;
  const app = (template, others) => ({
    'Pages/Show.vue': vue(`import Child from './Child.vue'`, template),
    'Pages/Child.vue': vue(
      `import Form from './Form.vue'; const remove = () => route('gone')`,
      `<Form @submit="remove" />`,
    ),
    'Pages/Form.vue': vue('', `{{ route('gone.too') }}`),
    ...others,
  });

  test.each([
    app(guarded),
    app(`<div v-if="route().has('gone')"><Child /></div>`),
    { 'a.jsx': `const Child = () => route('gone'); export default () => route.has('gone') && <Child />` },
  ])('covers it (%#)', async (files) => expect(await reported(files)).toEqual([]));

  test.each([
    app(`${guarded}<Child />`),
    app(`<Child v-if="open" />`),
    app(guarded, { 'app.js': `import Child from './Pages/Child.vue'; mount(Child)` }),
    app(guarded, { 'routes/web.php': `<?php return Inertia::render('Child');` }),
  ])('does not if it has another use (%#)', async (files) => {
    expect(await reported(files)).toEqual(['gone', 'gone.too']);
  });
});

test('helpers that all call each other are read to an end, and their typo is found', async () => {
  const helpers = Array.from({ length: 300 }, (_, at) => {
    const calls = [1, 7, 31].map((step) => `h${(at * step + 1) % 300}`);
    return `function h${at}(name) { ${calls.map((next) => `${next}(name); ${next}('home');`).join(' ')} route(name); }`;
  });
  const app = createApp({ 'a.js': `${helpers.join('\n')}\nh5('nope')` });
  const { out } = await app.run('check', '--routes=routes.json');
  expect(out).toMatch(/^a\.js:301:4 error[^]*1 error and.*300 calls whose name takes too long to follow/);
});
