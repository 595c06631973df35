import { postsOfYear, withTo, years } from '@ziggy/blog';
import { Link } from 'react-router';
import { useRoute } from 'ziggy-js/react';
import { PostList } from '../components/PostList';

export function ArchivePage() {
  const route = useRoute();

  return (
    <>
      <h1>Archive</h1>
      <nav className="pills" aria-label="Years">
        <Link {...withTo(route.link('archive', { year: null }))}>all</Link>
        {years.map((year) => (
          <Link key={year} {...withTo(route.link('archive', year))}>
            {year}
          </Link>
        ))}
      </nav>
      <PostList posts={postsOfYear(route.routeParams.year)} />
    </>
  );
}
