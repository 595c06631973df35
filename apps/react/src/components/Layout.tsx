import { adoptUrlLocale } from '@ziggy/blog';
import { useLayoutEffect } from 'react';
import { Outlet, ScrollRestoration, useHref } from 'react-router';
import { useRoute } from 'ziggy-js/react';
import { NotFoundPage } from '../pages/NotFoundPage';
import { RouteInspector } from './RouteInspector';
import { SiteHeader } from './SiteHeader';

export function Layout() {
  const route = useRoute();

  useLayoutEffect(() => adoptUrlLocale(route), [route]);

  return (
    <>
      <SiteHeader />
      {/* React Router's paths have no constraints, so /archive/24 is turned away here. */}
      <main>{route.current('not-found') ? <NotFoundPage /> : <Outlet />}</main>
      <RouteInspector />
      <footer className="colophon">
        <span>Laravel’s named routes, in React.</span>
        <a href={useHref('/no/such/page')}>A broken link</a>
      </footer>
      <ScrollRestoration />
    </>
  );
}
