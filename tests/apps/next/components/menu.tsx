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
      <Link href={route('home')} aria-current={route.current('home') && 'page'}>
        Home
      </Link>{' '}
      <Link href={route('posts.index')} aria-current={route.current('posts.*') && 'page'}>
        Posts
      </Link>{' '}
      <Link href={route('about')} aria-current={route.current('about') && 'page'}>
        About
      </Link>
    </nav>
  );
}
