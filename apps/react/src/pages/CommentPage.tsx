import { findComment, findPost } from '@ziggy/blog';
import { Link } from 'react-router';
import { useRoute } from 'ziggy-js/react';
import { NotFoundPage } from './NotFoundPage';

export function CommentPage() {
  const route = useRoute();
  const post = findPost(route.routeParams.post);
  const comment = findComment(post, route.routeParams.comment);

  if (!post || !comment) return <NotFoundPage />;

  return (
    <>
      <h1>Comment {comment.id}</h1>
      <p className="lead">
        On <Link to={route('posts.show', post)}>{post.title}</Link>
      </p>
      <blockquote className="card prose">{comment.text}</blockquote>
    </>
  );
}
