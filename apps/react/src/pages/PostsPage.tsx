import { ariaCurrent, listPosts, navigate, tags } from '@ziggy/blog';
import { useRoute } from 'ziggy-js/react';
import { PostList } from '../components/PostList';
import { SearchBox } from '../components/SearchBox';

export function PostsPage() {
  const route = useRoute();
  const listing = listPosts(route.queryParams);

  function search(text: string) {
    navigate(route.withQuery({ search: text || null, page: null }), { replace: true });
  }

  return (
    <>
      <h1>Posts</h1>
      <SearchBox value={listing.search} onChange={search} />
      <nav className="pills" aria-label="Tags">
        <a href={route.withQuery({ tag: null, page: null })} aria-current={ariaCurrent(!listing.tag)}>
          all
        </a>
        {tags.map((tag) => (
          <a
            key={tag}
            href={route.withQuery({ tag, page: null })}
            aria-current={ariaCurrent(route.current('posts.index', { tag }))}
          >
            {tag}
          </a>
        ))}
      </nav>
      <PostList posts={listing.posts} />
      {listing.pages.length > 1 && (
        <nav className="pills" aria-label="Pages">
          {listing.pages.map((page) => (
            <a key={page} href={route.withQuery({ page })} aria-current={ariaCurrent(page === listing.page)}>
              {page}
            </a>
          ))}
        </nav>
      )}
    </>
  );
}
