// @vitest-environment jsdom
import { createPinia, defineStore } from 'pinia';
import { beforeEach, describe, expect, test } from 'vitest';
import { computed, h, inject, nextTick, ref, watch } from 'vue';
import * as version5 from 'vue-router';
import * as version4 from 'vue-router-4';
import { useRoute, ZiggyVue } from '../src/index';
import { configAt, createGate, mount, PLUGINS, until, WRAPPERS } from './support';

const Menu = {
  template: `<nav>{{ route().current() }} {{ route.params.post }} {{ route.params.tag }}</nav>`,
};
const Posts = { template: '<h1>Posts</h1>' };

/** Each builds a link from the params, with no guard, so it throws at another page's URL. */
const POST_PAGES = {
  template: { template: `<h1>{{ route('posts.edit', route.params.post.toLowerCase()) }}</h1>` },
  'inject and computed': {
    setup() {
      const route = inject('route');
      const link = computed(() => route('posts.edit', route().params.post.toLowerCase()));
      watch(link, () => {}, { flush: 'sync' });
      return () => h('h1', link.value);
    },
  },
  'this.route': {
    computed: {
      link() {
        return this.route('posts.edit', this.route.params.post.toLowerCase());
      },
    },
    template: '<h1>{{ link }}</h1>',
  },
};
POST_PAGES['a child component'] = { render: () => h(POST_PAGES['inject and computed']) };

beforeEach(() => history.pushState(null, '', '/posts'));

async function start(options = {}) {
  const { plugin = ZiggyVue, library = version5, base = '', wrap = WRAPPERS.nothing, menu = Menu } = options;
  const router = library.createRouter({
    history: options.history ?? library.createWebHistory(base),
    routes: [
      { path: '/', component: Posts },
      { path: '/posts', component: options.posts ?? Posts },
      { path: '/posts/:post', component: options.post ?? POST_PAGES.template },
    ],
  });
  await router.replace(options.url ?? '/posts');
  const view = () => h(library.RouterView, ({ Component }) => wrap(Component));
  const plugins = [router, [plugin, configAt(base)], createPinia()];
  const mounted = mount(
    { render: () => [h(menu), view()] },
    ...(options.routerLast ? plugins.reverse() : plugins),
  );
  const shows = (heading, nav) =>
    until(() => mounted.text('h1') === heading).then(() => expect(mounted.text('nav').trim()).toBe(nav));
  return { ...mounted, router, shows };
}

describe.each(Object.entries(PLUGINS))('the plugin from %s', (_, plugin) => {
  describe.each(Object.entries(WRAPPERS))('with the page in %s', (_, wrap) => {
    test.each(Object.entries(POST_PAGES))('a page that uses %s can be left and reopened', async (_, post) => {
      const { router, shows } = await start({ plugin, wrap, post });
      for (const [move, heading, nav] of [
        [() => router.push('/posts/1'), '/posts/1/edit', 'posts.show 1'],
        [() => router.push('/posts/2'), '/posts/2/edit', 'posts.show 2'],
        [() => router.push('/posts'), 'Posts', 'posts.index'],
        [() => router.go(-2), '/posts/1/edit', 'posts.show 1'],
        [() => router.back(), 'Posts', 'posts.index'],
        [() => router.forward(), '/posts/1/edit', 'posts.show 1'],
      ]) {
        move();
        await shows(heading, nav);
      }
    });
  });

  test.each([
    ['vue-router 5', {}],
    ['vue-router 4', { library: version4 }],
    ['a router that is installed last', { routerLast: true }],
    ['a base path', { base: '/blog' }],
  ])('Back waits for a slow guard, with %s', async (_, options) => {
    const { router, shows } = await start({ plugin, ...options });
    const gate = createGate();
    router.beforeEach(gate.pass);
    await router.push('/posts/1');

    gate.hold();
    router.back();
    await gate.reached();
    expect(location.pathname).toBe(`${options.base ?? ''}/posts`);
    await shows('/posts/1/edit', 'posts.show 1');
    gate.open();
    await shows('Posts', 'posts.index');
  });

  test.each(Object.entries(POST_PAGES))(
    'a page that uses %s stays while the next suspends',
    async (_, post) => {
      const gate = createGate();
      const posts = { ...Posts, setup: async () => gate.pass() };
      const { router, shows } = await start({
        plugin,
        posts,
        post,
        wrap: WRAPPERS.Suspense,
        url: '/posts/1',
      });
      gate.hold();
      router.push('/posts');
      await gate.reached();
      await shows('/posts/1/edit', 'posts.index');
      gate.open();
      await shows('Posts', 'posts.index');
    },
  );

  test('a kept page that renders for a reason of its own keeps its links', async () => {
    const clock = ref(0);
    const drawn = [];
    const post = {
      render() {
        const link = (comment) => this.route('comments.show', [this.route.params.post, comment]);
        drawn.push(`${clock.value} ${link(7)} ${link(8)}`);
        return h('h1', 'Post');
      },
    };
    const { router, shows } = await start({ plugin, post, wrap: WRAPPERS.KeepAlive, url: '/posts/1' });
    await router.push('/posts');
    await shows('Posts', 'posts.index');
    clock.value++;
    await nextTick();
    expect(drawn.at(-1)).toBe('1 /posts/1/comments/7 /posts/1/comments/8');
  });

  test("a menu in RouterView's slot is no page, and nor is a page's component used elsewhere", async () => {
    const Frame = { render: (self) => h('div', [h(Menu), self.$slots.default()]) };
    const inSlot = await start({ plugin, menu: 'hr', wrap: (page) => h(Frame, () => page) });
    await inSlot.router.push('/posts/1');
    await inSlot.shows('/posts/1/edit', 'posts.show 1');

    const elsewhere = await start({ plugin, posts: Menu });
    await elsewhere.router.push('/posts/2');
    await elsewhere.shows('/posts/2/edit', 'posts.show 2');
  });

  test('before the first navigation ends, the browser says where the app is', () => {
    history.replaceState(null, '', '/posts/1');
    const routes = [{ path: '/posts/:post', component: Posts }];
    const router = version5.createRouter({ history: version5.createWebHistory(), routes });
    expect(mount(Menu, router, [plugin, configAt()]).text('nav').trim()).toBe('posts.show 1');
  });

  test.each(['createWebHashHistory', 'createMemoryHistory'])(
    'a router on %s is passed over',
    async (name) => {
      history.replaceState(null, '', '/posts/1');
      const { router, shows } = await start({ plugin, history: version5[name]() });
      await shows('Posts', 'posts.show 1');
      await router.push('/posts/2');
      await shows('/posts/1/edit', 'posts.show 1');
    },
  );
});

describe('the plugin from ziggy-js/vue', () => {
  test.each(Object.entries(WRAPPERS))('agrees with the router in every render, in %s', async (_, wrap) => {
    const renders = [];
    const tracing = (tag, wait, path) => ({
      setup() {
        const [route, own] = [useRoute(), version5.useRoute()];
        const render = () => {
          // A left page stays at its own URL, whatever the router says.
          if (!path || path.test(own.path)) renders.push([route.params, { ...own.params, ...own.query }]);
          return h(tag, own.fullPath);
        };
        return wait ? nextTick().then(() => render) : render;
      },
    });
    const suspends = wrap === WRAPPERS.Suspense;
    const [menu, posts, post] = [
      tracing('nav'),
      tracing('h1', suspends, /s$/),
      tracing('h1', suspends, /s\/./),
    ];
    const { router, shows } = await start({ wrap, menu, posts, post });
    router.beforeEach(() => new Promise((resolve) => setTimeout(resolve)));

    const urls = ['/posts', '/posts?tag=a', '/posts?tag=b', '/posts/1', '/posts/é ü?tag=c', '/posts'];
    const visit = (move) => async (url) => {
      move(url);
      await shows(url, url);
    };
    for (const url of urls.slice(1)) await visit(router.push)(url);
    for (const url of urls.toReversed().slice(1)) {
      router.back();
      await until(() => decodeURI(router.currentRoute.value.fullPath) === url).then(nextTick);
    }

    expect(renders.length).toBeGreaterThan(20);
    expect(renders.map(([ours]) => ours)).toEqual(renders.map(([, theirs]) => theirs));
  });

  test.each([
    ['drops', () => null],
    ['keeps', () => history.state],
  ])("sees a replaceState that changes the query and %s the router's state", async (_, state) => {
    const { router, shows } = await start({ url: '/posts/1?tag=a' });
    const saved = history.state;
    history.replaceState(state(), '', '?tag=b');
    await nextTick();
    await shows('/posts/1/edit', 'posts.show 1 b');

    history.replaceState(saved, '', '?tag=b');
    await router.push('/posts/1?tag=c');
    await shows('/posts/1/edit', 'posts.show 1 c');
  });

  test('a link that was never built still throws in a kept page', async () => {
    let route;
    const post = { ...POST_PAGES.template, setup: () => void (route = useRoute()) };
    const { router } = await start({ post, wrap: WRAPPERS.KeepAlive, url: '/posts/1' });
    expect(() => route('posts.edit')).toThrow(/required for route 'posts.edit'\.$/);
    await router.push('/posts');
    expect(() => route('posts.show')).toThrow(/required for route 'posts.show'\.$/);
  });

  test('a functional component in a kept page stays with that page', async () => {
    const [clock, links] = [ref(0), []];
    const Link = () => h('h1', links.push(`${clock.value} ${useRoute().params.post}`));
    const { router } = await start({
      post: { render: () => h(Link) },
      wrap: WRAPPERS.KeepAlive,
      url: '/posts/1',
    });
    await router.push('/posts');
    clock.value++;
    await nextTick();
    expect(links).toEqual(['0 1', '1 1']);
  });

  test('a store follows the router, even if a page that is now left set it up', async () => {
    const useSetupStore = defineStore('setup', () => {
      const route = useRoute();
      return { name: computed(() => route.current()) };
    });
    const useActions = defineStore('actions', {
      actions: { describe: () => `${useRoute().current()} ${useRoute()('posts.show', 1)}` },
    });
    const post = { ...POST_PAGES.template, setup: () => void useSetupStore().name };
    const { router } = await start({ post, wrap: WRAPPERS.KeepAlive, url: '/posts/1' });
    await router.push('/posts');
    expect([useSetupStore().name, useActions().describe()]).toEqual(['posts.index', 'posts.index /posts/1']);
  });

  test('the location option connects a router on memory history', async () => {
    const plugin = (app, config) => {
      const router = app.config.globalProperties.$router;
      app.use(ZiggyVue, config, { location: () => router.currentRoute.value.fullPath });
    };
    const { router, shows } = await start({ plugin, history: version5.createMemoryHistory() });
    await router.push('/posts/1');
    await shows('/posts/1/edit', 'posts.show 1');
  });

  test('the location option outranks the router', async () => {
    const plugin = (app, config) => app.use(ZiggyVue, config, { location: '/posts/9' });
    const { router, shows } = await start({ plugin });
    await router.push('/posts/1');
    await shows('/posts/9/edit', 'posts.show 9');
  });
});

test.each(Object.entries(PLUGINS))("%s leaves a component's own `route` alone", async (_, plugin) => {
  const Child = { inject: ['route'], template: '<b>{{ route }}</b>' };
  const post = {
    components: {
      Method: { methods: { route: () => 'method' }, template: '<b>{{ route() }}</b>' },
      Prop: { props: ['route'], template: '<b>{{ route }}</b>' },
      Provider: { provide: { route: 'provided' }, render: () => h(Child) },
    },
    template: `<h1><Method /> <Prop route="prop" /> <Provider /> {{ route.params.post }}</h1>`,
  };
  const { shows } = await start({ plugin, post, url: '/posts/1' });
  await shows('method prop provided 1', 'posts.show 1');
});
