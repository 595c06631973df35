import { adoptUrlLocale, followLink } from '@ziggy/blog';
import { useEffect, useLayoutEffect, type ComponentType } from 'react';
import type { ValidRouteName } from 'ziggy-js';
import { useRoute } from 'ziggy-js/react';
import { RouteInspector } from './components/RouteInspector';
import { SiteHeader } from './components/SiteHeader';
import { AboutPage } from './pages/AboutPage';
import { ArchivePage } from './pages/ArchivePage';
import { CommentPage } from './pages/CommentPage';
import { HomePage } from './pages/HomePage';
import { NotFoundPage } from './pages/NotFoundPage';
import { PostPage } from './pages/PostPage';
import { PostsPage } from './pages/PostsPage';

const pages: Partial<Record<ValidRouteName, ComponentType>> = {
  home: HomePage,
  'posts.index': PostsPage,
  'posts.show': PostPage,
  'posts.comments.show': CommentPage,
  archive: ArchivePage,
  about: AboutPage,
};

export function App() {
  const route = useRoute();
  const Page = pages[route.current() ?? 'not-found'] ?? NotFoundPage;

  useLayoutEffect(() => adoptUrlLocale(route), [route]);

  useEffect(() => {
    const onClick = (event: MouseEvent) => followLink(event, route);
    document.addEventListener('click', onClick);
    return () => document.removeEventListener('click', onClick);
  }, [route]);

  return (
    <>
      <SiteHeader />
      <main>
        <Page />
      </main>
      <RouteInspector />
      <footer className="colophon">
        <span>Laravel’s named routes, in React.</span>
        <a href="/no/such/page">A broken link</a>
      </footer>
    </>
  );
}
