import { Link, useLinkProps, useLoaderData, useMatches, useParams } from '@tanstack/react-router';
import { nextPost, posts, tags } from '@ziggy/blog';
import { useRoute } from 'ziggy-js/react';
import { traceRender } from '../support/probe';

function MenuLink({ href, 'aria-current': current, children }) {
  return (
    <a {...useLinkProps({ to: href })} aria-current={current}>
      {children}
    </a>
  );
}

export function Menu() {
  const route = useRoute();
  traceRender('menu', route, useMatches().at(-1).params);
  return (
    <nav aria-label="Main">
      <MenuLink {...route.link('home')}>Home</MenuLink>{' '}
      <MenuLink {...route.link('posts.index', {}, { section: 'posts.*' })}>Posts</MenuLink>{' '}
      <MenuLink {...route.link('about')}>About</MenuLink>
    </nav>
  );
}

export function Posts() {
  const route = useRoute();
  return (
    <>
      <h1>Posts</h1>
      <nav aria-label="Tags">
        {tags.map((tag) => (
          <MenuLink key={tag} {...route.link('posts.index', { ...route.queryParams, tag })}>
            {tag}
          </MenuLink>
        ))}
      </nav>
      {posts.map((post) => (
        <p key={post.id}>
          <Link to={route('posts.show', post)}>{post.title}</Link>
        </p>
      ))}
    </>
  );
}

export function Post() {
  const route = useRoute();
  const post = useLoaderData({ strict: false });
  traceRender('post', route, useParams({ strict: false }));
  return (
    <>
      <h1>{post.title}</h1>
      <Link to={route('posts.show', nextPost(post))}>Next post</Link>
      {post.comments.map((comment) => (
        <p key={comment.id}>
          <Link to={route('posts.comments.show', [route.routeParams.post, comment])}>
            Comment {comment.id}
          </Link>
        </p>
      ))}
    </>
  );
}

export function Comment() {
  const route = useRoute();
  traceRender('comment', route, useParams({ strict: false }));
  return <h1>Comment {route.routeParams.comment}</h1>;
}
