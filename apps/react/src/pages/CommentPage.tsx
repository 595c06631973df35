import { findComment, findPost } from '@ziggy/blog';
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
        On <a href={route('posts.show', post)}>{post.title}</a>
      </p>
      <blockquote className="card prose">{comment.text}</blockquote>
    </>
  );
}
