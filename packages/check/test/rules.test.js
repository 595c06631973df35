import { describe, expect, test } from 'vitest';
import { codesIn, config, createApp, get } from './support/app';

const messagesOf = async (text) =>
  (await createApp({ 'a.js': text }).findings()).map(({ message }) => message);

test.each([
  [
    `route('customers.search')`,
    "Route 'customers.search' does not exist. Did you mean 'store.customers.search'?",
  ],
  [`route('post.index')`, "Did you mean 'posts.index'?"],
  [`route('post.show')`, "Did you mean 'posts.show'?"],
  [`route('constructor')`, "Route 'constructor' does not exist."],
  [`route('posts.comments.show', 1)`, "'comment' parameter is required for route 'posts.comments.show'."],
  [
    `route().current('customers.*')`,
    "matches no route, so current() is always false. Did you mean 'store.customers.*'?",
  ],
  [
    `route().current('customers.se*')`,
    "matches no route, so current() is always false. Did you mean 'store.customers.se*'?",
  ],
])('%s says what is wrong', async (text, message) => {
  expect(await messagesOf(text)).toEqual([expect.stringContaining(message)]);
});

describe.each([
  [
    'missing-parameter',
    [
      `route('posts.show')`,
      `route('posts.show', null)`,
      `route('posts.show', {})`,
      `route('posts.show', [])`,
      `route('posts.show', { page: 2 })`,
      `route('posts.show', { post: undefined })`,
      `route('posts.show', { _query: { post: 1 } })`,
      `route('posts.comments.show', { post })`,
      `route('posts.comments.show', post.id)`,
      "route('posts.comments.show', [`${a}`])",
      `route('tenant.post', 1)`,
      `route.form('posts.update')`,
      `route.link('posts.show', undefined, { section: 'posts.*' })`,
    ],
    [
      `route('posts.show', post)`,
      `route('posts.show', 0)`,
      `route('posts.show', { slug })`,
      `route('posts.show', { id: 1 })`,
      `route('posts.show', { ...params })`,
      `route('posts.show', { [key]: 1 })`,
      `route('posts.show', ...rest)`,
      `route('posts.comments.show', params)`,
      `route('posts.comments.show', [post, comment])`,
      `route('posts.comments.show', [1, { comment: 2 }])`,
      `route('posts.comments.show', [1, ...rest])`,
      `route('posts.comments.show', [both])`,
      `route('archive')`,
      `route('about')`,
      `route('tenant.post', 1, false)`,
      `route('tenant.post', 1, absolute)`,
      `route.configure({ defaults: { team } }); route('team.home')`,
      `Ziggy.defaults.team = team; route('team.home')`,
    ],
  ],
  [
    'unmatched-pattern',
    [
      `route().current('nope')`,
      `route.current('nope.*')`,
      `route().current(['home', 'nope'])`,
      `const here = route(); here.current('posts')`,
    ],
    [
      `route().current()`,
      `route().current('posts.*')`,
      `route().current('*.show')`,
      `route().current(pattern)`,
      'route().current(`${a}.nope`)',
    ],
  ],
  [
    'double-encoding',
    [
      `route('posts.show', encodeURIComponent(a))`,
      `route('posts.show', { post: encodeURIComponent(a), ...rest })`,
      "route('posts.comments.show', [post, `a-${encodeURIComponent(a)}`])",
    ],
    [`route('posts.index', { q: encodeURIComponent(a) })`, `encodeURIComponent(route('home'))`],
  ],
  [
    'empty-parameter',
    [
      `route('posts.show', '')`,
      `route('posts.show', { post: '' })`,
      `route('posts.comments.show', [post, ''])`,
    ],
    [`route('archive', '')`, `route('about', { locale: '' })`, `route('posts.index', { q: '' })`],
  ],
  ['pattern-alternation', [`route().current('home|posts.index')`], []],
  ['private-field', [`route().t.routes`, `const { t } = route()`], [`route.config.routes`, `i18n().t('a')`]],
])('%s', (code, reported, fine) => {
  test.each(reported)('%s', async (text) => expect(await codesIn('a.js', text)).toEqual([code]));
  if (fine.length) test.each(fine)('not %s', async (text) => expect(await codesIn('a.js', text)).toEqual([]));
});

test("encodeURIComponent is the app's own business under Laravel's encoding", async () => {
  const routes = { 'routes.json': JSON.stringify({ ...config, encoding: undefined }) };
  expect(await codesIn('a.js', `route('posts.show', encodeURIComponent(a))`, routes)).toEqual([]);
});

describe('code that cannot run without its route is not reported', () => {
  test.each([
    ['a.js', `route().has('nope')`],
    ['a.js', `route().has('nope') && route('nope')`],
    ['a.js', `!route.has('nope') || route('nope')`],
    ['a.js', `route.has('nope') ? route('nope') : '#'`],
    ['a.js', `route(route.has('nope') ? 'nope' : 'home')`],
    ['a.js', `if (user && route.has('nope')) { route('nope.edit'); route.current('nope.*'); }`],
    ['a.js', `if (!route.has('nope')) a(); else route('nope')`],
    ['a.js', `function f() { if (!user || !route.has('nope')) { log(); return; } return route('nope'); }`],
    ['a.js', `const on = route.has('nope'); on && route('nope.edit')`],
    ['a.js', `const item = { shown: route.has('nope'), href: () => route('nope') }`],
    ['a.js', `hasRoute('nope') && route('nope')`],
    ['a.js', `Ziggy.routes['nope'] && route('nope'); 'nope' in Ziggy.routes && route('nope')`],
    ['a.js', `const name = a ? 'home' : '#'; name !== '#' && route(name)`],
    ['a.js', "route(`${a ? 'posts' : 'team'}.${a ? 'index' : 'home'}`, 1)"],
    ['a.vue', `<template><a v-if="route().has('nope')" :href="route('nope')" /></template>`],
    [
      'a.vue',
      `<template><p v-if="!route().has('nope')" /> <!-- a --> <p v-else-if="a" /><p v-else>{{ route('nope') }}</p></template>`,
    ],
    [
      'a.vue',
      `<script setup>const on = computed(() => route().has('nope'))</script><template><a v-if="on" :href="route('nope')" /></template>`,
    ],
    [
      'a.vue',
      `<template><a v-if="$page.props.jetstream.hasTeamFeatures" :href="route('teams.create')" /></template>`,
    ],
    ['a.svelte', `{#if a}a{:else if route().has('nope')}{route('nope')}{/if}`],
  ])('%s: %s', async (file, text) => expect(await codesIn(file, text)).toEqual([]));

  test.each([
    ['a.js', `route.has('nope') && route('nope'); route('nope')`],
    ['a.js', `route.has('nope') ? '#' : route('nope')`],
    ['a.js', `route.has('home') && route('nope')`],
    ['a.js', `function f() { route('nope'); if (!route.has('nope')) return; }`],
    ['a.js', `permissions.has('admin') && route('nope')`],
    ['a.vue', `<template><p v-if="route().has('nope')" /><a v-else :href="route('nope')" /></template>`],
    ['a.svelte', `{#if route().has('nope')}a{:else}{route('nope')}{/if}`],
  ])('but this is, in %s: %s', async (file, text) =>
    expect(await codesIn(file, text)).toEqual(['unknown-route']),
  );

  test('behind a prop that PHP fills from Route::has', async () => {
    const php = {
      'routes/web.php': `<?php return ['showShop' => Route::has('shop'), 'showHome' => Route::has('home')];`,
    };
    expect(await codesIn('a.js', `props.showShop && route('shop'); showHome && route('nope')`, php)).toEqual([
      'unknown-route',
    ]);
  });
});

describe('a parameter that is filled at run time', () => {
  const call = { 'a.js': `route('team.home'); route('posts.show')` };

  test('is named with --defaults', async () => {
    expect(await createApp(call).findings()).toHaveLength(2);
    expect(await createApp(call).findings('--defaults=locale, team')).toHaveLength(1);
  });

  test.each([
    `URL::defaults(['team' => $request->user()->team]);`,
    `url()->defaults(["team:slug" => $team]);`,
    `$values['team'] = $team; URL::defaults($values);`,
    `URL::defaults(compact('team'));`,
    `?><script>Ziggy.defaults.team = @json($team);</script>`,
    `return [...(new Ziggy)->toArray(), 'defaults' => ['team' => $team]];`,
  ])('is found in %s', async (php) => {
    expect(
      await createApp({ ...call, 'app/Http/Middleware/Team.php': `<?php ${php}` }).findings(),
    ).toHaveLength(1);
  });
});

test.each([
  ['a.js', `route('nope'); // ziggy-ignore\nroute('nope');`],
  ['a.js', `\nroute('nope');\n// ziggy-ignore: made by a plugin\nroute(\n'nope');`],
  ['a.js', `\nroute('nope', 'ziggy-ignore');`],
  ['a.jsx', `<p>\n{route('nope')}\n{/* ziggy-ignore */}\n{route('nope')}</p>`],
  [
    'a.vue',
    `<template>\n{{ route('nope') }}\n<!-- ziggy-ignore -->\n{{ route('nope') }}\n<a :href="route('nope') /* ziggy-ignore */" /></template>`,
  ],
  [
    'a.svelte',
    `\n{route('nope')}\n<!-- ziggy-ignore -->\n{route('nope')}\n<script>route('nope') // ziggy-ignore\n</script>`,
  ],
])('a comment silences one line of %s (%#)', async (file, text) => {
  expect((await createApp({ [file]: text }).findings()).map(({ line }) => line)).toEqual([2]);
});

describe('wrong-method', () => {
  const post = (uri) => ({ uri, methods: ['POST'] });
  const routes = {
    logout: post('logout'),
    login: get('login'),
    'login.store': post('login'),
    register: post('register'),
  };
  const files = {
    'routes.json': JSON.stringify({ url: '', routes }),
    'routes/web.php': `<?php Route::get('register', [Register::class, 'create']);`,
  };

  test.each([
    ['a.jsx', `<Link href={route('logout')}>Log out</Link>`],
    ['a.jsx', `<a {...route.link('logout')} />`],
    ['a.jsx', `['login', 'logout'].map((name) => <a href={route(name)} />)`],
    ['a.vue', `<template><inertia-link :href="route('logout')" class="a" /></template>`],
    ['a.svelte', `<a href={route('logout')}>a</a>`],
  ])('%s: %s', async (file, text) => expect(await codesIn(file, text, files)).toEqual(['wrong-method']));

  test.each([
    ['a.jsx', `<Link href={route('logout')} method="post" />`],
    ['a.jsx', `<Link {...route.link('logout')} method="post" />`],
    ['a.jsx', `<Link href={route('logout')} {...props} />`],
    ['a.jsx', `<a href={route('logout')} data-method="post" />`],
    ['a.jsx', `<LogoutButton href={route('logout')} />; <form action={route('logout')} />`],
    ['a.jsx', `<a href={route('login.store')} />; <a href={route('register')} />`],
    ['a.js', `post(route('login')); form._method = 'PUT'; post(route('logout')); get(route('logout'))`],
    ['a.vue', `<template><a :href="route('logout')" @click.prevent="send" /></template>`],
    ['a.svelte', `<a href={route('logout')} use:inertia={{ method: 'post' }}>a</a>`],
  ])('not in %s: %s', async (file, text) => expect(await codesIn(file, text, files)).toEqual([]));
});

describe('undefined-global', () => {
  const view = 'resources/views/app.blade.php';
  const skips = { 'config/ziggy.php': `<?php return ['skip-route-function' => true];` };
  const findings = (files) =>
    createApp({ [view]: '<html>', 'a.js': `route('home'); window.route.has('a')`, ...files }).findings();

  test.each([
    {},
    { [view]: '{{-- @routes --}}' },
    { [view]: '@routes(json: true)' },
    { [view]: '@routes', ...skips },
    { 'app.js': `// import 'ziggy-js/global';\napp.use(ZiggyVue)`, 'ssr.js': 'global.route = route' },
  ])('is one warning that names the fix, with %j', async (files) => {
    expect(await findings(files)).toMatchObject([
      { code: 'undefined-global', message: expect.stringMatching(/2 calls in 1 file.*'ziggy-js\/global'/) },
    ]);
  });

  test.each([
    { 'resources/theme/views/app.blade.php': '@routes(external: true)' },
    { [view]: '@routes', ...skips, 'app.js': `import 'ziggy-js/global';` },
    { 'app.js': `import { route } from 'ziggy-js'; globalThis.route = route` },
    { 'a.js': `import { route } from 'ziggy-js'; route('home')` },
    { 'a.js': '', 'a.vue': `<template>{{ route('home') }}</template>` },
  ])('not with %j', async (files) => expect(await findings(files)).toEqual([]));
});

describe("a starter kit's page", () => {
  const pages = {
    'resources/js/Pages/Teams/Partials/DeleteTeamForm.vue': `<script setup>route('teams.destroy', 1)</script>`,
    'resources/js/pages/auth/verify-email.tsx': `route('verification.send'); route('home')`,
  };

  test('may name the routes of a feature that is off, and is counted', async () => {
    const { status, out } = await createApp(pages).run('check', '--routes=routes.json');
    expect([status, out]).toEqual([0, expect.stringContaining("2 calls in a starter kit's page")]);
  });

  test.each([
    { 'resources/js/pages/auth/verify-email.tsx': `route('nope')` },
    { 'app/Teams.php': `<?php Inertia::render('Teams/Show');` },
    {
      'routes.json': JSON.stringify({
        url: '',
        routes: { home: get('/'), 'verification.notice': get('verify') },
      }),
    },
  ])('is checked as any other with %j', async (files) => {
    expect(await createApp({ ...pages, ...files }).findings()).toMatchObject([{ code: 'unknown-route' }]);
  });
});
