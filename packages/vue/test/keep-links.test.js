// @vitest-environment jsdom
import { expect, test } from 'vitest';
import { nextTick, reactive } from 'vue';
import { createRouter, createWebHistory } from 'vue-router';
import { configAt, mount, PLUGINS } from './support';

/** What a lasting component of the root entry's plugin shows at each URL. A step may change its state too. */
async function shownAt(expression, steps, initial = {}) {
  const router = createRouter({
    history: createWebHistory(),
    routes: [{ path: '/:any(.*)', component: {} }],
  });
  await router.replace(steps[0]);
  const state = reactive(initial);
  const Toolbar = { setup: () => ({ state }), template: `<p>{{ ${expression} }}</p>` };
  const { text, faults } = mount(Toolbar, router, [PLUGINS['ziggy-js'], configAt()]);

  const shown = [text('p')];
  for (const step of steps.slice(1)) {
    const [url, changes] = [step].flat();
    await router.push(url);
    Object.assign(state, changes);
    await nextTick();
    shown.push(faults.splice(0).map((error) => error.code ?? error.name)[0] ?? text('p'));
  }
  return shown;
}

test.each([
  `route('posts.edit', route().params.post)`,
  `route('posts.edit', [route.routeParams.post])`,
  `route('posts.edit', { post: route.params.post })`,
  `route('posts.edit', route().params)`,
  `route.link('posts.edit', route.params.post).href`,
  `route.request('posts.edit', route.params.post).url`,
  `route().form('posts.edit', route().params.post).action`,
])('%s is kept while the URL lacks its parameter', async (expression) => {
  expect(await shownAt(expression, ['/posts/1', '/posts/2', '/posts', '/none', '/posts/3'])).toEqual(
    [1, 2, 2, 2, 3].map((post) => `/posts/${post}/edit`),
  );
});

test('a link is found by its other arguments, not by its turn', async () => {
  const links = `state.ids.map((id) => route('comments.show', [route().params.post, id])).join()`;
  const steps = ['/posts/1', ['/posts', { ids: [9, 8] }], ['/posts', { ids: [6] }]];
  expect((await shownAt(links, steps, { ids: [7, 8, 9] })).slice(1)).toEqual([
    '/posts/1/comments/9,/posts/1/comments/8',
    'missing-parameter',
  ]);
});

test('two parameters are kept, but not one of them beside a new value of the other', async () => {
  const link = `route('comments.show', [route().params.post, route().params.comment])`;
  expect(await shownAt(link, ['/posts/1/comments/7', '/posts/1', '/posts', '/posts/2'])).toEqual([
    ...Array(3).fill('/posts/1/comments/7'),
    'missing-parameter',
  ]);
});

test.each([
  [`route('posts.edit', route().params.post)`, ['/posts/1?page=1', '/posts/2', '/posts'], '/posts/2/edit'],
  [`route('posts.edit', route().params.post)`, ['/posts/1?page=1', '/posts?page=1'], '/posts/1/edit'],
  [`route('comments.show', route().params)`, ['/posts/1/comments/1', '/posts/1'], '/posts/1/comments/1'],
])('two params with one value do not lose %s', async (link, steps, expected) => {
  expect((await shownAt(link, steps)).at(-1)).toBe(expected);
});

test('a link of an older URL than the last is not kept', async () => {
  const link = `route().params.post === '2' || route('posts.edit', route().params.post)`;
  expect((await shownAt(link, ['/posts/1', '/posts/2', '/posts'])).at(-1)).toBe('missing-parameter');
});

test.each([
  ['a null', 'state.row.slug', { slug: '1' }, { slug: null }],
  ['a value that was no param', 'state.row.slug', { slug: 'a' }, {}],
  ['a number that equals a param', 'state.row.id', { id: 1 }, {}],
  ['a model without its key', 'state.row', { id: '1' }, { title: 'x' }],
  ['a model whose key is undefined', 'state.row', { id: '1' }, { id: undefined }],
])('%s throws', async (_, value, row, next) => {
  const link = `[route().params.page, route('posts.edit', ${value})][1]`;
  const shown = await shownAt(link, ['/posts?page=1', ['/posts', { row: next }]], { row });
  expect(shown).toEqual([expect.stringMatching(/edit$/), 'missing-parameter']);
});

test('a value is not put back while the URL has its parameter', async () => {
  const link = `[route().params.page, route('posts.edit', state.slug)][1]`;
  const shown = await shownAt(link, ['/posts?page=1', ['/posts?page=1&x=1', { slug: undefined }]], {
    slug: '1',
  });
  expect(shown.at(-1)).toBe('missing-parameter');
});

test('of two links that lose their values and then look alike, neither is kept', async () => {
  const links = `[route('posts.edit', route().params.post), route('posts.edit', route().params.next)].join()`;
  expect((await shownAt(links, ['/posts/1?next=2', '/posts'])).at(-1)).toBe('missing-parameter');
});

test("the component's own error is the app's, and the next URL renders again", async () => {
  expect(await shownAt(`route().current().split('.')[0]`, ['/posts', '/none', '/blue/home'])).toEqual([
    'posts',
    'TypeError',
    'home',
  ]);
});
