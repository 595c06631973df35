'use client';

import { nextPost, type Post } from '@/blog/posts';
import { getProbe, traceRender } from '@/blog/probe';
import Link from 'next/link';
import { useParams } from 'next/navigation';
import { use } from 'react';
import { useRoute } from 'ziggy-js/react';

export function PostLinks({ post }: { post: Post }) {
  const route = useRoute();
  traceRender('post', route, useParams());

  // Suspends in the router's transition, as a component that fetches its data does.
  const network = getProbe()?.network;
  if (network) use(network);

  return (
    <ul>
      {post.comments.map((comment) => (
        <li key={comment.id}>
          <Link href={route('posts.comments.show', [route.routeParams.post, comment])}>
            Comment {comment.id}
          </Link>
        </li>
      ))}
      <li>
        <Link href={route('posts.show', nextPost(post))}>Next post</Link>
      </li>
    </ul>
  );
}
