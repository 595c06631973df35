// @vitest-environment jsdom
import { createInertiaApp, Link, router, usePage } from '@inertiajs/vue3';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { h, nextTick, ref } from 'vue';
import { configAt, createGate, mount, PLUGINS, until } from './support';

vi.stubGlobal('scrollTo', () => {});

describe.each(Object.entries(PLUGINS))('the plugin from %s', (_, ziggy) => {
  test.each(['first', 'last'])("installed %s, takes the page's URL in every render", async (order) => {
    const renders = [];
    const clock = ref(0);
    const tracing = (tag, text) => ({
      render() {
        renders.push([this.route.withQuery({}), usePage().url, clock.value]);
        return h(tag, text(this.route));
      },
    });
    const Menu = tracing('nav', (route) => route.current());
    const pages = {
      Posts: tracing('h1', (route) => `Posts ${route.params.tag}`),
      Post: tracing('h1', (route) => route('posts.edit', route.params.post)),
    };
    const download = createGate();

    history.pushState(null, '', '/posts?tag=a');
    let text;
    await createInertiaApp({
      page: { component: 'Posts', url: '/posts?tag=a', props: {}, version: null },
      progress: false,
      resolve: async (name) => (await download.pass(), pages[name]),
      setup({ App, props, plugin }) {
        const plugins = [[ziggy, configAt()], plugin];
        if (order === 'last') plugins.reverse();
        ({ text } = mount({ render: () => [h(App, props), h(Menu)] }, ...plugins));
      },
    });
    const shows = (heading, name) =>
      until(() => text('h1') === heading).then(() => expect(text('nav')).toBe(name));

    await until(() => history.state?.page);
    router.replace({ url: '/posts?tag=b' });
    await shows('Posts b', 'posts.index');
    router.push({ url: '/posts/1', component: 'Post' });
    await shows('/posts/1/edit', 'posts.show');

    download.hold();
    history.back();
    await download.reached();
    clock.value++;
    await nextTick();
    expect(location.pathname).toBe('/posts');
    await shows('/posts/1/edit', 'posts.show');
    download.open();
    await shows('Posts b', 'posts.index');
    expect(renders.map(([ours]) => ours)).toEqual(renders.map(([, theirs]) => theirs));

    // Behind Inertia's back. The root entry's plugin does not watch the browser, and sees it at the next render.
    history.replaceState(history.state, '', '?tag=c');
    if (ziggy === PLUGINS['ziggy-js']) clock.value++;
    await shows('Posts c', 'posts.index');
  });
});

/** Starts an app on one component, and returns a function that visits a page and reads it. */
async function startApp(plugin, template, url, props) {
  const Page = { components: { Link }, props: ['rows'], template: `<p>{{ $page.url }}: ${template}</p>` };
  history.pushState(null, '', url);
  let mounted;
  await createInertiaApp({
    page: { component: 'Page', url, props, version: null },
    progress: false,
    resolve: () => Page,
    setup: ({ App, props, plugin: inertia }) =>
      void (mounted = mount({ render: () => h(App, props) }, inertia, plugin)),
  });
  await until(() => history.state?.page);
  const read = () => mounted.faults.splice(0)[0]?.code ?? mounted.text('p');
  const visit = async (url, props) => {
    await new Promise((onFinish) => router.push({ url, props, preserveState: true, onFinish }));
    // Inertia's queue loses a visit that is added as the last one ends.
    await new Promise((resolve) => setTimeout(resolve));
    return read();
  };
  return { first: read(), visit, container: mounted.container };
}

function definePageConfig(config) {
  globalThis.Ziggy = config;
  onTestFinished(() => delete globalThis.Ziggy);
}

describe.each(Object.entries(PLUGINS))('with no config, the plugin from %s', (_, ziggy) => {
  const home = `{{ route.current() }} {{ route('home') }}`;

  test("takes that of @routes, though Breeze's prop is there too", async () => {
    definePageConfig(configAt());
    const props = { ziggy: { ...configAt(), defaults: { team: 'red' }, location: location.origin } };
    const { first, visit } = await startApp(ziggy, home, '/posts', props);
    expect([first, await visit('/posts/1', props)]).toEqual([
      '/posts: posts.index /blue/home',
      '/posts/1: posts.show /blue/home',
    ]);
  });

  test("keeps Inertia's Link in step with link()", async () => {
    definePageConfig(configAt());
    const menu = `<Link v-bind="route.link('posts.index', {}, { section: 'posts.*' })" />`;
    const { visit, container } = await startApp(ziggy, menu, '/posts', {});
    const read = () =>
      ['href', 'aria-current'].map((name) => container.querySelector('a').getAttribute(name));
    expect([read(), await visit('/posts/1', {}).then(read), await visit('/none', {}).then(read)]).toEqual([
      ['/posts', 'page'],
      ['/posts', 'true'],
      ['/posts', null],
    ]);
  });

  test("throws for a row with no slug on a list's next page", async () => {
    definePageConfig(configAt());
    const list = `{{ route().params.page }} <i v-for="row in rows">{{ route('posts.show', row.slug) }}</i>`;
    const { visit } = await startApp(ziggy, list, '/posts?page=1', { rows: [{ slug: 'a' }] });
    expect(await visit('/posts?page=2', { rows: [{ slug: null }] })).toBe('missing-parameter');
  });
});

test.each([
  ['with the table', (routes) => ({ table: 'hash', routes })],
  ['that only add defaults', () => definePageConfig(configAt())],
])('with no config, ziggy-js/vue takes the props of toInertia() %s', async (_, deliver) => {
  const { routes, ...config } = configAt();
  const table = deliver(routes);
  const propsOf = (team) => ({ ziggy: { ...config, ...table, defaults: { team } } });
  const { first, visit } = await startApp(
    PLUGINS['ziggy-js/vue'],
    `{{ route('home') }}`,
    '/posts',
    propsOf('red'),
  );
  expect([first, await visit('/posts/1', propsOf('green')), await visit('/posts/2', {})]).toEqual([
    '/posts: /red/home',
    '/posts/1: /green/home',
    '/posts/2: /green/home',
  ]);
});

test("a config that is passed outranks the page's props", async () => {
  const props = { ziggy: { ...configAt(), table: 'hash', defaults: { team: 'red' } } };
  const { first } = await startApp(
    [PLUGINS['ziggy-js/vue'], configAt()],
    `{{ route('home') }}`,
    '/posts',
    props,
  );
  expect(first).toBe('/posts: /blue/home');
});
