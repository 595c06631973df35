// @vitest-environment jsdom
import { createInertiaApp, router, usePage } from '@inertiajs/vue3';
import { describe, expect, test, vi } from 'vitest';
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
