import { createRootRoute, createRoute, createRouter, RouterProvider } from '@tanstack/react-router';
import { findPost } from '@ziggy/blog';
import { createRoot } from 'react-dom/client';
import { slowNetwork } from '../support/probe';
import { Comment, Post, Posts } from './pages';
import { Root } from './Root';

const root = createRootRoute({ component: Root });
const page = (path, component, options) =>
  createRoute({ getParentRoute: () => root, path, component, ...options });

const router = createRouter({
  basepath: import.meta.env.BASE_URL,
  routeTree: root.addChildren([
    page('/', () => <h1>Call your routes by name</h1>),
    page('/posts', Posts),
    page('/posts/$post', Post, {
      loader: ({ params }) => slowNetwork().then(() => findPost(params.post)),
      // Each visit waits for the loader.
      gcTime: 0,
    }),
    page('/posts/$post/comments/$comment', Comment),
    page('/$locale/about', () => <h1>About this blog</h1>),
    page('$', () => <h1>Not found</h1>),
  ]),
});

createRoot(document.getElementById('app')).render(<RouterProvider router={router} />);
