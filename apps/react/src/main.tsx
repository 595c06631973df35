import { routerPath } from '@ziggy/blog';
import '@ziggy/blog/style.css';
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { createBrowserRouter } from 'react-router';
import { RouterProvider } from 'react-router/dom';
import { AboutPage } from './pages/AboutPage';
import { ArchivePage } from './pages/ArchivePage';
import { CommentPage } from './pages/CommentPage';
import { HomePage } from './pages/HomePage';
import { NotFoundPage } from './pages/NotFoundPage';
import { loadPost, PostPage } from './pages/PostPage';
import { PostsPage } from './pages/PostsPage';
import { Root } from './Root';

const pages = [
  { path: routerPath('home'), Component: HomePage },
  { path: routerPath('posts.index'), Component: PostsPage },
  { path: routerPath('posts.show'), Component: PostPage, loader: loadPost, HydrateFallback: () => null },
  { path: routerPath('posts.comments.show'), Component: CommentPage },
  { path: routerPath('archive'), Component: ArchivePage },
  { path: routerPath('about'), Component: AboutPage },
  { path: '*', Component: NotFoundPage },
];

const router = createBrowserRouter([{ Component: Root, children: pages }], {
  basename: import.meta.env.BASE_URL,
});

createRoot(document.getElementById('app')!).render(
  <StrictMode>
    <RouterProvider router={router} />
  </StrictMode>,
);
