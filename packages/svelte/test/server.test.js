import { route as importedRoute } from '@ziggy/core';
import { expect, test } from 'vitest';
import { expectRendersNotToMix } from '../../../tooling/adapter-tests';
import At from './components/At.svelte';
import Menu from './components/Menu.svelte';
import Root from './components/Root.svelte';

async function renderToHtml(component, props) {
  if (typeof component === 'object') return component.render(props).html;
  // Svelte 4 has no such module, so its name is kept from Vite.
  const server = 'svelte/server';
  return (await import(server)).render(component, { props }).body;
}

test('200 interleaved renders keep their own location and defaults', async () => {
  await expectRendersNotToMix((config, pause) => pause().then(() => renderToHtml(Root, { config })));
  await expect(renderToHtml(Menu, {})).rejects.toThrow('missing configuration');
});

test('a location option is kept apart too, and the imported route never sees a render', async () => {
  await expectRendersNotToMix(({ location, ...config }, pause) =>
    pause().then(() => renderToHtml(At, { config, location: () => new URL(location) })),
  );
  expect(() => importedRoute('posts.index')).toThrow('missing configuration');
});
