import { findPost, inspect } from '@ziggy/blog';
import { useRoute } from 'ziggy-js/react';
import { PostMeta } from '../components/PostMeta';
import { NotFoundPage } from './NotFoundPage';

export function PostPage() {
  const route = useRoute();
  const post = findPost(route.routeParams.post);

  if (!post) return <NotFoundPage />;

  return (
    <>
      <PostMeta post={post} />
      <h1>{post.title}</h1>
      <p className="lead">{post.summary}</p>
      <p className="prose">{post.body}</p>
      <section>
        <h2>Comments</h2>
        {post.comments.map((comment) => (
          <div key={comment.id} className="card">
            <p className="meta">
              <a href={route('posts.comments.show', [post, comment])}>Comment {comment.id}</a>
            </p>
            {comment.text}
          </div>
        ))}
      </section>
      <section>
        <h2>To edit or delete this post</h2>
        <dl className="calls">
          <dt>route.request('posts.update', post)</dt>
          <dd>{inspect(route.request('posts.update', post))}</dd>
          <dt>route.form('posts.destroy', post)</dt>
          <dd>{inspect(route.form('posts.destroy', post))}</dd>
        </dl>
      </section>
    </>
  );
}
