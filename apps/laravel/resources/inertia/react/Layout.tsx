import { Link, usePage } from '@inertiajs/react';
import type { PropsWithChildren } from 'react';
import { useRoute } from 'ziggy-js/react';
import { describeLocation } from '../describe-location';
import { menu } from '../menu';

export default function Layout({ children }: PropsWithChildren) {
  const route = useRoute();
  const { status } = usePage().props;

  return (
    <>
      <nav>
        {menu
          .filter(({ name }) => route.has(name))
          .map(({ label, name, section }) => (
            <Link key={name} {...route.link(name, undefined, { section })}>
              {label}
            </Link>
          ))}
        {route.has('inertia.member.logout') ? (
          <Link href={route.request('inertia.member.logout')}>Log out</Link>
        ) : (
          <Link href={route.request('inertia.login')} data={{ team: 'acme' }}>
            Log in
          </Link>
        )}
      </nav>
      <main>{children}</main>
      <footer>
        <p>
          The layout is at <code id="layout-location">{describeLocation(route)}</code>
        </p>
        <p role="status">{status}</p>
      </footer>
    </>
  );
}
