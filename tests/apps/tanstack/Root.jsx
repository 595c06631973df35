import { configAt } from '@ziggy/blog';
import { defaultStringifySearch, Outlet, useMatches } from '@tanstack/react-router';
import { ZiggyProvider } from 'ziggy-js/react';
import { Menu } from './pages';

const config = configAt(import.meta.env.BASE_URL);

export function Root() {
  const { pathname, search } = useMatches().at(-1);
  return (
    <ZiggyProvider config={config} location={pathname + defaultStringifySearch(search)}>
      <Menu />
      <Outlet />
    </ZiggyProvider>
  );
}
