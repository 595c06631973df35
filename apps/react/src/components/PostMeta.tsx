import { formatDate, type Post } from '@ziggy/blog';
import { Link } from 'react-router';
import { useRoute } from 'ziggy-js/react';

export function PostMeta({ post }: { post: Post }) {
  const route = useRoute();

  return (
    <p className="meta">
      <time dateTime={post.date}>{formatDate(post.date)}</time> ·{' '}
      <Link to={route('posts.index', { tag: post.tag })}>{post.tag}</Link>
    </p>
  );
}
