import { latestPosts } from '@/blog/posts';
import { WithQuery } from '@/components/page-location';
import { Tags } from '@/components/tags';
import { config } from '@/config';
import Link from 'next/link';
import { createRoute } from 'ziggy-js';

export const dynamic = 'force-dynamic';

const route = createRoute(config);

export default function PostsPage() {
  return (
    <>
      <h1>Posts</h1>
      <WithQuery>
        <Tags />
      </WithQuery>
      {latestPosts.map((post) => (
        <h2 key={post.id}>
          <Link href={route('posts.show', post)}>{post.title}</Link>
        </h2>
      ))}
    </>
  );
}
