// Runs in the browser. `ziggy` is the contestant's module.
import { createInertiaApp } from '@inertiajs/vue3';
import { createApp, h } from 'vue';
import { createRouter, createWebHistory, RouterView } from 'vue-router';
import { ZiggyVue } from 'ziggy';

const config = {
  url: location.origin,
  port: null,
  defaults: {},
  routes: {
    'posts.show': { uri: 'posts/{post}', methods: ['GET'], parameters: ['post'] },
    'comments.show': {
      uri: 'posts/{post}/comments/{comment}',
      methods: ['GET'],
      parameters: ['post', 'comment'],
    },
  },
};

/** As Vue compiles a template. */
const ROWS = {
  'a link': (self) => h('a', { href: self.route('comments.show', [1, self.id]) }),
  'a link from params': (self) =>
    h('a', { href: self.route('comments.show', [self.route().params.post, self.id]) }),
};

const ROUTERS = {
  'no router': (Page) => createApp(Page),
  async 'vue-router'(Page) {
    const router = createRouter({
      history: createWebHistory(),
      routes: [{ path: '/posts/:post', component: Page }],
    });
    await router.replace('/posts/1');
    return createApp(() => h(RouterView)).use(router);
  },
  Inertia: (Page) =>
    new Promise((resolve) =>
      createInertiaApp({
        page: { component: 'Page', url: '/posts/1', props: {}, version: null },
        progress: false,
        resolve: () => Page,
        setup: ({ App, props, plugin }) => resolve(createApp(() => h(App, props)).use(plugin)),
      }),
    ),
};

let app, container;

window.bench = {
  async prepare(router, row, count) {
    app?.unmount();
    const Row = { props: ['id'], render: ROWS[row] };
    const Page = {
      render: () =>
        h(
          'div',
          Array.from({ length: count }, (_, id) => h(Row, { id, key: id })),
        ),
    };
    app = (await ROUTERS[router](Page)).use(ZiggyVue, config);
    container = document.createElement('div');
  },
  mount: () => void app.mount(container),
  links: () => [...container.querySelectorAll('a')].map((link) => link.pathname),
};
