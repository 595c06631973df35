import { latestPosts } from '@ziggy/blog';
import { Link } from 'react-router';
import { useRoute } from 'ziggy-js/react';
import { PostList } from '../components/PostList';

export function HomePage() {
  const route = useRoute();

  return (
    <>
      <h1>Call your routes by name</h1>
      <p className="lead">A small blog built on a Laravel route table. Click around and watch the panel.</p>
      <PostList posts={latestPosts} />
      <Link to={route('posts.index')}>All posts</Link>
    </>
  );
}
