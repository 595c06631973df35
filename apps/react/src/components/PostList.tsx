import type { Post } from '@ziggy/blog';
import { Link } from 'react-router';
import { useRoute } from 'ziggy-js/react';
import { PostMeta } from './PostMeta';

export function PostList({ posts }: { posts: Post[] }) {
  const route = useRoute();

  if (!posts.length) return <p className="lead">No posts match.</p>;

  return posts.map((post) => (
    <article key={post.id} className="card">
      <PostMeta post={post} />
      <h2>
        <Link to={route('posts.show', post)}>{post.title}</Link>
      </h2>
      <p>{post.summary}</p>
    </article>
  ));
}
