'use client';

import { tags } from '@/blog/posts';
import Link from 'next/link';
import { useRoute } from 'ziggy-js/react';

export function Tags() {
  const route = useRoute();

  return (
    <nav aria-label="Tags">
      {tags.map((tag) => (
        <p key={tag}>
          <Link
            href={route.withQuery({ tag })}
            aria-current={route.current('posts.index', { tag }) ? 'page' : undefined}
          >
            {tag}
          </Link>
        </p>
      ))}
    </nav>
  );
}
