import { findPost, inspect, nextPost } from '@ziggy/blog';
import { Link, useLoaderData, type LoaderFunctionArgs } from 'react-router';
import { useRoute } from 'ziggy-js/react';
import { PostMeta } from '../components/PostMeta';
import { NotFoundPage } from './NotFoundPage';

export function loadPost({ params }: LoaderFunctionArgs) {
  return { post: findPost(params.post) };
}

export function PostPage() {
  const route = useRoute();
  const { post } = useLoaderData<typeof loadPost>();

  if (!post) return <NotFoundPage />;

  return (
    <>
      <PostMeta post={post} />
      <h1>{post.title}</h1>
      <p className="lead">{post.summary}</p>
      <p className="prose">{post.body}</p>
      <Link to={route('posts.show', nextPost(post))}>Next post</Link>
      <section>
        <h2>Comments</h2>
        {post.comments.map((comment) => (
          <div key={comment.id} className="card">
            <p className="meta">
              <Link to={route('posts.comments.show', [route.routeParams.post!, comment])}>
                Comment {comment.id}
              </Link>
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
