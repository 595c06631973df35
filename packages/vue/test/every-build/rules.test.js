// @vitest-environment jsdom
import { createRoute } from '@ziggy/core';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import {
  computed,
  effectScope,
  h,
  inject,
  KeepAlive,
  onErrorCaptured,
  onUnmounted,
  ref,
  shallowRef,
  Suspense,
  version,
  watch,
} from 'vue';
import { configAt, createGate } from '../support';
import { describeBuilds, settle, takeErrors } from './support';

/** A component that shows `text(route)`. */
const showing = (tag, text, setup) => ({
  setup() {
    const route = inject('route');
    setup?.(route);
    return () => h(tag, text(route));
  },
});
const commentLinks = (route, ids) =>
  ids.map((id) => route('comments.show', [route().params.post, id])).join(' ');
const editLink = (route) => route('posts.edit', route.params.post.toLowerCase());

const kept = (page) => h(KeepAlive, [page]);
const keptByPath = (page, { path }) => h(KeepAlive, [h(page, { key: path })]);

describeBuilds(({ start, library, isRoot, hasLiveTemplates }) => {
  describe('a page that is left', () => {
    test('gives a timer the link that it asks for, and follows the app once it is unmounted', async () => {
      const keeps = ref(true);
      let route;
      const Post = { name: 'Post', ...showing('h1', (it) => commentLinks((route = it), [7, 8, 9])) };
      const wrap = (page) => h(KeepAlive, { exclude: keeps.value ? [] : ['Post'] }, [page]);
      const { visit } = await start('/posts/1', { pages: { '/posts/:post': Post }, wrap });
      await visit('/posts');
      expect(commentLinks(route, [9])).toBe('/posts/1/comments/9');

      keeps.value = false;
      await settle();
      expect(route.current()).toBe('posts.index');
      // The root entry's plugin may keep that very link.
      if (isRoot) expect(commentLinks(route, [9])).toBe('/posts/1/comments/9');
      else expect(() => commentLinks(route, [9])).toThrow(/'post' parameter is required/);
    });

    test.each([
      ['another component', '/posts'],
      ['the same component', '/posts/2'],
    ])('stays behind a modal with %s, where its list is filtered', async (_, url) => {
      const [ids, background] = [ref([7, 8, 9]), shallowRef()];
      const pages = { '/posts/:post': showing('h1', (route) => commentLinks(route, ids.value)) };
      const { router, visit, text } = await start('/posts/1', {
        pages,
        viewProps: () => ({ route: background.value }),
      });
      background.value = router.currentRoute.value;
      await visit(url);
      ids.value = [8, 9];
      await settle();
      expect(text('h1')).toBe('/posts/1/comments/8 /posts/1/comments/9');

      background.value = router.resolve('/posts/3');
      await settle();
      expect(text('h1')).toBe('/posts/3/comments/8 /posts/3/comments/9');
    });

    test('stays at its URL under a key, though the next URL has the same component', async () => {
      const [clock, seen] = [ref(0), []];
      const Form = {
        setup() {
          const route = inject('route');
          const isNew = route.current('posts.create');
          const action = computed(() => (isNew ? 'new' : editLink(route)));
          watch(action, (moved) => seen.push(`moved to ${moved}`), { flush: 'sync' });
          return () => (seen.push(`${clock.value} ${action.value}`), h('h1', action.value));
        },
      };
      const pages = { '/posts/:post/edit': Form, '/drafts/create': Form };
      const { visit, text } = await start('/posts/1/edit', { pages, wrap: keptByPath });
      for (const url of ['/drafts/create', '/posts/2/edit', '/posts/1/edit']) await visit(url);
      clock.value++;
      await settle();
      expect(text('h1')).toBe('/posts/1/edit');
      expect(new Set(seen)).toEqual(
        new Set(
          [0, 1].flatMap((time) => ['/posts/1/edit', 'new', '/posts/2/edit'].map((it) => `${time} ${it}`)),
        ),
      );
    });

    test('stays at its URL under a key while the next one suspends', async () => {
      const gate = createGate();
      const Post = { ...showing('h1', editLink) };
      Post.setup = (
        (setup) => () =>
          Promise.all([setup(), gate.pass()]).then(([render]) => render)
      )(Post.setup);
      const wrap = (page, { path }) => h(Suspense, () => h(page, { key: path }));
      const { visit, text } = await start('/posts/1', { pages: { '/posts/:post': Post }, wrap });
      await expect.poll(() => text('h1'), { interval: 1 }).toBe('/posts/1/edit');
      gate.hold();
      await visit('/posts/2');
      expect(text('h1')).toBe('/posts/1/edit');
      gate.open();
      await expect.poll(() => text('h1'), { interval: 1 }).toBe('/posts/2/edit');
    });

    test('holds the pages of its nested view too', async () => {
      const routes = [];
      const Comment = showing(
        'h1',
        (route) => route.withQuery({}),
        (route) => routes.push(route),
      );
      const Post = { render: () => h(library.RouterView) };
      const { visit } = await start('/posts/1/comments/7', {
        routes: [
          {
            path: '/posts/:post',
            component: Post,
            children: [{ path: 'comments/:comment', component: Comment }],
          },
        ],
        wrap: (page, { params }) => h(KeepAlive, [h(page, { key: params.post })]),
      });
      for (const url of ['/posts/1/comments/8', '/posts/2/comments/9', '/posts/2/comments/10'])
        await visit(url);
      expect(routes.map((route) => route.withQuery({}))).toEqual([
        '/posts/1/comments/8',
        '/posts/2/comments/10',
      ]);
    });

    test('is at its last URL though it asks for the first time, and is not rendered for leaving', async () => {
      const [isLoaded, seen] = [ref(false), []];
      const Link = showing('a', (route) => seen.push(editLink(route)));
      const Post = { setup: () => () => isLoaded.value && h(Link) };
      const { visit } = await start('/posts/1', { pages: { '/posts/:post': Post }, wrap: kept });
      await visit('/posts/2');
      await visit('/posts');
      isLoaded.value = true;
      await settle();
      await visit('/drafts/create');
      // Vue 3.3 tells the readers of a computed even when its value is the same.
      expect(version.startsWith('3.3') ? [...new Set(seen)] : seen).toEqual(['/posts/2/edit']);
    });

    test('is still at its URL in its last hook, and then lets go of a composable that it shares', async () => {
      let shared, lastLink;
      const useName = () =>
        (shared ??= effectScope(true).run(() =>
          ((route) => computed(() => route.current()))(inject('route')),
        ));
      const Post = showing(
        'h1',
        () => 'Post',
        (route) => (useName(), onUnmounted(() => (lastLink = editLink(route)))),
      );
      const hasMenu = ref(false);
      const Name = showing('nav', () => useName().value);
      const menu = { render: () => hasMenu.value && h(Name) };
      const { visit, text } = await start('/posts/1', { pages: { '/posts/:post': Post }, menu });
      hasMenu.value = true;
      await settle();
      const names = [text('nav')];
      for (const url of ['/posts', '/drafts/create']) names.push(await visit(url).then(() => text('nav')));
      expect([names, lastLink]).toEqual([['posts.show', 'posts.index', 'posts.create'], '/posts/1/edit']);
    });

    test('is left without an error by a template', async () => {
      const Post = { template: `<h1>{{ route('posts.edit', route().params.post.toLowerCase()) }}</h1>` };
      const menu = { template: `<nav>{{ route().current() }}</nav>` };
      const { visit, text } = await start('/posts/1', { pages: { '/posts/:post': Post }, menu, wrap: kept });
      await visit('/posts');
      expect([text('h1'), text('nav')]).toEqual(['Other', hasLiveTemplates ? 'posts.index' : 'posts.show']);
    });
  });

  test('a page that keeps its key moves, in the same render as its props', async () => {
    const seen = [];
    const Post = {
      props: ['post'],
      setup:
        (props, _, route = inject('route')) =>
        () =>
          void seen.push(props.post + route.params.post),
    };
    const routes = [{ path: '/posts/:post', component: Post, props: true }];
    const { visit } = await start('/posts/1', {
      routes,
      wrap: (page) => h(KeepAlive, [h(page, { key: page.type === Post ? 'post' : 'other' })]),
    });
    for (const url of ['/posts/2', '/posts', '/posts/3']) await visit(url);
    expect([...new Set(seen)]).toEqual(['11', '22', '33']);
  });

  test('link() follows the router', async () => {
    const menu = {
      setup:
        (_, __, route = inject('route')) =>
        () =>
          h('a', route.link('posts.index', undefined, { section: 'posts.*' })),
    };
    const { visit, container } = await start('/posts', { menu });
    const link = () => container.querySelector('a').outerHTML;
    expect([link(), await visit('/posts/1').then(link), await visit('/none').then(link)]).toEqual([
      '<a href="/posts" aria-current="page"></a>',
      '<a href="/posts" aria-current="true"></a>',
      '<a href="/posts"></a>',
    ]);
  });

  describe("the app's errors", () => {
    test('reach its handler, and move no other component back', async () => {
      const Widget = {
        render: ({ $route }) => h('p', $route.path === '/posts/2' ? expect.unreachable('widget') : ''),
      };
      const Toolbar = showing('nav', editLink);
      const started = await start('/posts/1', { menu: { render: () => [h(Toolbar), h(Widget)] } });
      await started.visit('/posts/2');
      expect([started.text('nav'), takeErrors(started)]).toEqual([
        '/posts/2/edit',
        [expect.stringContaining('widget')],
      ]);
    });

    test('reach its error boundary', async () => {
      const titles = { 1: { title: 'One' } };
      const Boundary = {
        setup(_, { slots }) {
          const failure = ref();
          onErrorCaptured((error) => ((failure.value = error), false));
          return () => (failure.value ? h('h1', failure.value.name) : slots.default());
        },
      };
      const pages = { '/posts/:post': showing('h1', (route) => titles[route().params.post].title) };
      const { visit, text } = await start('/posts/1', { pages, wrap: (page) => h(Boundary, () => page) });
      await visit('/posts/999');
      expect(text('h1')).toBe('TypeError');
    });

    test('go to the handler that a page sets, and to no handler of ours', async () => {
      const handler = () => {};
      const seen = [];
      const pages = {
        '/posts/:post': showing(
          'h1',
          editLink,
          () => (seen.push(app.config.errorHandler), (app.config.errorHandler = handler)),
        ),
      };
      const { app, visit } = await start('/posts', { pages });
      // With none, Vue itself decides, as `throwUnhandledErrorInProduction` tells it to.
      app.config.errorHandler = undefined;
      await visit('/posts/1');
      await new Promise((resolve) => setTimeout(resolve));
      expect([seen, app.config.errorHandler]).toEqual([[undefined], handler]);
    });
  });

  test('under random navigations, renders and lists, each URL is that of its arguments', async () => {
    const url = fc.constantFrom(
      '/posts',
      '/posts?post=3',
      '/posts/1',
      '/posts/2',
      '/posts/2?x=1',
      '/posts/1/edit',
      '/posts/7/edit',
      '/none',
    );
    const list = fc.shuffledSubarray([1, 7, '8', 9, null, undefined]);
    const steps = fc.array(fc.oneof(url, url, list, fc.constant(0)), { minLength: 8, maxLength: 16 });
    const wraps = fc.constantFrom((page) => page, kept, keptByPath);
    const outcome = (build) => {
      try {
        return build();
      } catch (error) {
        return error.code;
      }
    };
    const plain = createRoute(configAt());

    const check = async (wrap, moves) => {
      const [ids, clock, calls] = [ref([7, 8]), ref(0), []];
      /** `ownUrl` is where the component is by the rules, worked out from the router alone. */
      const tracing = (isShown) => ({
        setup() {
          const [route, { currentRoute }] = [inject('route'), library.useRouter()];
          const first = currentRoute.value;
          let own = first;
          watch(currentRoute, (next) => isShown(next, first) && (own = next), { flush: 'sync' });
          const earlier = { post: undefined, links: new Set() };
          return () => {
            const { params } = createRoute({ ...configAt(), location: own.fullPath });
            const { post } = params;
            if (earlier.params !== (earlier.params = JSON.stringify(params))) {
              if (post || !earlier.isNeeded) Object.assign(earlier, { post, links: new Set() });
              earlier.isNeeded = false;
            }
            for (const id of ids.value) {
              let expected = outcome(() => plain('comments.show', [post, id]));
              const earlierLink = outcome(() => plain('comments.show', [earlier.post, id]));
              if (post ? id != null : earlier.links.size) earlier.isNeeded = true;
              if (post && id != null) earlier.links.add(expected);
              else if (isRoot && earlier.links.has(earlierLink)) expected = earlierLink;
              calls.push([outcome(() => commentLinks(route, [id])), expected, own.fullPath, id]);
            }
            return h('p', [clock.value, route().params.post]);
          };
        },
      });
      const Post = tracing((next, first) =>
        wrap === keptByPath ? next.path === first.path : 'post' in next.params,
      );
      const pages = { '/posts/:post': Post, '/posts/:post/edit': Post };
      const { app, visit } = await start('/posts/1', { pages, wrap, menu: tracing(() => true) });
      for (const move of moves) {
        if (typeof move === 'string') await visit(move);
        else if (move) ids.value = move;
        else clock.value++;
        await settle();
      }
      app.unmount();
      app.unmount = () => {};
      expect(calls.filter(([ours, expected]) => ours !== expected)).toEqual([]);
    };
    await fc.assert(fc.asyncProperty(wraps, steps, check), {
      seed: Number(process.env.FUZZ_SEED ?? 1),
      numRuns: 5 * Number(process.env.FUZZ_SCALE ?? 1),
    });
  });
});
