import { ariaCurrent, listPosts, tags } from '@ziggy/blog';
import { Link, useNavigate } from 'react-router';
import { useRoute } from 'ziggy-js/react';
import { PostList } from '../components/PostList';
import { SearchBox } from '../components/SearchBox';

export function PostsPage() {
  const route = useRoute();
  const navigate = useNavigate();
  const listing = listPosts(route.queryParams);

  function search(text: string) {
    navigate(route.withQuery({ search: text || null, page: null }), { replace: true, flushSync: true });
  }

  return (
    <>
      <h1>Posts</h1>
      <SearchBox value={listing.search} onChange={search} />
      <nav className="pills" aria-label="Tags">
        <Link to={route.withQuery({ tag: null, page: null })} aria-current={ariaCurrent(!listing.tag)}>
          all
        </Link>
        {tags.map((tag) => (
          <Link
            key={tag}
            to={route.withQuery({ tag, page: null })}
            aria-current={ariaCurrent(route.current('posts.index', { tag }))}
          >
            {tag}
          </Link>
        ))}
      </nav>
      <PostList posts={listing.posts} />
      {listing.pages.length > 1 && (
        <nav className="pills" aria-label="Pages">
          {listing.pages.map((page) => (
            <Link key={page} to={route.withQuery({ page })} aria-current={ariaCurrent(page === listing.page)}>
              {page}
            </Link>
          ))}
        </nav>
      )}
    </>
  );
}
