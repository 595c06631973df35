'use client';

import { traceRender } from '@/blog/probe';
import Link from 'next/link';
import { useParams } from 'next/navigation';
import { useRoute } from 'ziggy-js/react';

export function Menu() {
  const route = useRoute();
  traceRender('menu', route, useParams());

  return (
    <nav aria-label="Main">
      <Link {...route.link('home')}>Home</Link>{' '}
      <Link {...route.link('posts.index', {}, { section: 'posts.*' })}>Posts</Link>{' '}
      <Link {...route.link('about')}>About</Link>
    </nav>
  );
}
