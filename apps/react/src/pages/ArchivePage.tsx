import { ariaCurrent, postsOfYear, years } from '@ziggy/blog';
import { useRoute } from 'ziggy-js/react';
import { PostList } from '../components/PostList';

export function ArchivePage() {
  const route = useRoute();

  return (
    <>
      <h1>Archive</h1>
      <nav className="pills" aria-label="Years">
        <a href={route('archive')} aria-current={ariaCurrent(!route.routeParams.year)}>
          all
        </a>
        {years.map((year) => (
          <a
            key={year}
            href={route('archive', year)}
            aria-current={ariaCurrent(route.current('archive', { year }))}
          >
            {year}
          </a>
        ))}
      </nav>
      <PostList posts={postsOfYear(route.routeParams.year)} />
    </>
  );
}
