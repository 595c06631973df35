// @vitest-environment jsdom
// Runs on Vue 3.6, from tests/older-frameworks. The components are as the Vapor compiler writes them.
import { describe, expect, onTestFinished, test } from 'vitest';
import {
  createComponent,
  createVaporApp,
  defineVaporComponent,
  h,
  inject,
  KeepAlive,
  renderEffect,
  vaporInteropPlugin,
} from 'vue';
import { createRouter, createWebHistory, RouterView } from 'vue-router';
import { RouterView as VaporRouterView } from 'vue-router/experimental/vapor';
import { useRoute } from '../../src/index';
import { settle, withOptionsApi } from '../every-build/support';
import { configAt, mount, PLUGINS } from '../support';

const vapor = (tag, text, getRoute = () => inject('route')) =>
  defineVaporComponent({
    setup() {
      const [route, element] = [getRoute(), document.createElement(tag)];
      renderEffect(() => (element.textContent = text(route)));
      return element;
    },
  });
const editLink = (route) => route('posts.edit', route.params.post.toLowerCase());

async function routerAt(url, Post) {
  const routes = [
    { path: '/posts/:post', component: Post },
    { path: '/posts', component: vapor('h1', () => 'Posts') },
  ];
  const router = createRouter({ history: createWebHistory(), routes });
  await router.replace(url);
  return router;
}

describe.each([true, false])('with the options API %s', (isOn) => {
  withOptionsApi(isOn);

  describe.each(Object.entries(PLUGINS))('the plugin from %s', (entry, plugin) => {
    const getRoute = entry === 'ziggy-js' ? undefined : useRoute;
    const Menu = vapor('nav', (route) => route.current(), getRoute);

    test('serves an ordinary component below a Vapor one', async () => {
      const Link = { template: `<a>{{ route('posts.index') }}</a>` };
      const Post = defineVaporComponent({ setup: () => createComponent(Link) });
      const plugins = [vaporInteropPlugin, await routerAt('/posts/1', Post), [plugin, configAt()]];
      expect(mount({ render: () => h(RouterView) }, ...plugins).text('a')).toBe('/posts');
    });

    test('moves a Vapor menu, and leaves a kept Vapor page at its URL', async () => {
      const router = await routerAt('/posts/1', vapor('h1', editLink, getRoute));
      const view = () => h(RouterView, ({ Component }) => h(KeepAlive, [Component]));
      const { text } = mount({ render: () => [h(Menu), view()] }, vaporInteropPlugin, router, [
        plugin,
        configAt(),
      ]);
      const shown = [];
      for (const url of ['/posts/2', '/posts', '/posts/3']) {
        await router.push(url).then(settle);
        shown.push(`${text('nav')} ${text('h1')}`);
      }
      expect(shown).toEqual(['posts.show /posts/2/edit', 'posts.index Posts', 'posts.show /posts/3/edit']);
    });

    test('works in an app that is all Vapor', async () => {
      const router = await routerAt('/posts/1', vapor('h1', editLink, getRoute));
      const Root = defineVaporComponent({
        setup: () => [createComponent(Menu), createComponent(VaporRouterView)],
      });
      const [app, container] = [createVaporApp(Root), document.createElement('div')];
      app.use(router).use(plugin, configAt()).mount(container);
      onTestFinished(() => app.unmount());
      const shown = [container.textContent];
      for (const url of ['/posts/2', '/posts'])
        shown.push(
          await router
            .push(url)
            .then(settle)
            .then(() => container.textContent),
        );
      expect(shown).toEqual(['posts.show/posts/1/edit', 'posts.show/posts/2/edit', 'posts.indexPosts']);
    });
  });
});
