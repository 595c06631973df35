// What the three adapters' tests share.
import { expect, vi } from 'vitest';

export const APP = 'https://app.test';

export const blogConfig = (rest) => ({
  url: APP,
  port: null,
  defaults: { team: 'blue' },
  routes: {
    home: { uri: '{team}/home', methods: ['GET'] },
    'posts.index': { uri: 'posts', methods: ['GET'] },
    'posts.show': { uri: 'posts/{post}', methods: ['GET'] },
  },
  ...rest,
});

/** The text that every test's menu shows. */
export const describeRoute = (route) =>
  `${route.current()} ${route.params.post ?? '-'} ${route('home', {}, false)}`;

/** Pushes, replaces, goes back and goes forward from `/posts`, and expects `readMenu()` to follow. */
export async function expectMenuToFollow(readMenu, act = (action) => action()) {
  const steps = [
    [() => {}, 'posts.index -'],
    [() => history.pushState(null, '', '/posts/1'), 'posts.show 1'],
    [() => history.replaceState(null, '', '/posts/2'), 'posts.show 2'],
    [() => history.back(), 'posts.index -'],
    [() => history.forward(), 'posts.show 2'],
  ];
  for (const [index, [navigate, expected]] of steps.entries()) {
    await act(async () => {
      const moved =
        index > 2 && new Promise((resolve) => addEventListener('popstate', resolve, { once: true }));
      navigate();
      await moved;
    });
    await vi.waitFor(() => expect(readMenu()).toBe(`${expected} /blue/home`));
  }
}

export async function expectNoListenerLeft(mountAndUnmount) {
  const { pushState } = history;
  const [added, removed] = ['addEventListener', 'removeEventListener'].map((method) =>
    vi.spyOn(window, method),
  );
  const count = (spy) => spy.mock.calls.filter(([type]) => type === 'popstate').length;

  for (let round = 0; round < 1000; round++) await mountAndUnmount();

  expect(count(added)).toBeGreaterThanOrEqual(1000);
  expect(count(removed)).toBe(count(added));
  expect(history.pushState).toBe(pushState);
  added.mockRestore();
  removed.mockRestore();
}

/** Starts 200 renders at once. `render` gets a config and a pause of uneven length, and returns HTML. */
export async function expectRendersNotToMix(render) {
  const { routes } = blogConfig();
  const renders = Array.from({ length: 200 }, async (_, index) => {
    const config = blogConfig({ routes, defaults: { team: `t${index}` }, location: `${APP}/posts/${index}` });
    const html = await render(config, () => new Promise((resolve) => setTimeout(resolve, (index * 7) % 11)));
    expect(html).toContain(`posts.show ${index} /t${index}/home`);
  });
  await Promise.all(renders);
}
