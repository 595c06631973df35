import type { InertiaAppSSRResponse, Page } from '@inertiajs/core';
import startServer from '@inertiajs/core/server';

type Render = (page: Page) => Promise<InertiaAppSSRResponse>;

// In an SSR build, Inertia's Vite plugin makes each entry export a function that renders a page.
const renderers = import.meta.glob<Render>(['./{vue,react,svelte}/app.*', './breeze/ssr.js'], {
  eager: true,
  import: 'default',
});

function render(page: Page): Promise<InertiaAppSSRResponse> {
  const entry = Object.entries(renderers).find(([path]) => path.startsWith(`./${page.props.stack}/`));
  if (!entry) throw new Error(`No front end is named '${page.props.stack}'.`);
  return entry[1](page);
}

// Laravel finds the server by the same variable.
const { port } = new URL(process.env.INERTIA_SSR_URL ?? 'http://127.0.0.1:13714');

startServer(render, { host: '127.0.0.1', port: Number(port) });
