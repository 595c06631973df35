// Imports nothing but `ziggy-js/react`: the augmentation has to reach it all the same.
import { useRoute, ZiggyProvider } from 'ziggy-js/react';
import json from '../../fixtures/current.json';
import older from '../../fixtures/older.json';
import { post } from '../../fixtures/models';

export function Menu() {
  const route = useRoute();
  const own = useRoute(older);
  // @ts-expect-error: unknown
  route('posts.shwo');
  // @ts-expect-error: no post
  own('posts.show');
  // @ts-expect-error: matches nothing
  route.current('users.*');

  return <a href={route('posts.show', post)} aria-current={route.current('posts.*')} />;
}

export const app = (
  <ZiggyProvider config={json}>
    <ZiggyProvider config={older}>
      <Menu />
    </ZiggyProvider>
  </ZiggyProvider>
);

export const located = (
  <ZiggyProvider config={json} location={{ pathname: '/posts', search: '' }}>
    <ZiggyProvider location="/posts/4" />
    <ZiggyProvider location={new URL('https://app.test/posts/4')} />
    {/* @ts-expect-error: React has no reactive getters */}
    <ZiggyProvider location={() => '/posts/4'} />
  </ZiggyProvider>
);
