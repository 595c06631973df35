import { ariaCurrent, postsOfYear, years } from '@ziggy/blog';
import { Link } from 'react-router';
import { useRoute } from 'ziggy-js/react';
import { PostList } from '../components/PostList';

export function ArchivePage() {
  const route = useRoute();

  return (
    <>
      <h1>Archive</h1>
      <nav className="pills" aria-label="Years">
        <Link to={route('archive')} aria-current={ariaCurrent(!route.routeParams.year)}>
          all
        </Link>
        {years.map((year) => (
          <Link
            key={year}
            to={route('archive', year)}
            aria-current={ariaCurrent(route.current('archive', { year }))}
          >
            {year}
          </Link>
        ))}
      </nav>
      <PostList posts={postsOfYear(route.routeParams.year)} />
    </>
  );
}
