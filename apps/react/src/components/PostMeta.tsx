import { formatDate, type Post } from '@ziggy/blog';
import { useRoute } from 'ziggy-js/react';

export function PostMeta({ post }: { post: Post }) {
  const route = useRoute();

  return (
    <p className="meta">
      <time dateTime={post.date}>{formatDate(post.date)}</time> ·{' '}
      <a href={route('posts.index', { tag: post.tag })}>{post.tag}</a>
    </p>
  );
}
