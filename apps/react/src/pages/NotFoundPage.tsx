import { Link } from 'react-router';
import { useRoute } from 'ziggy-js/react';

export function NotFoundPage() {
  const route = useRoute();

  return (
    <>
      <h1>Page not found</h1>
      <p className="lead">There is nothing at this address.</p>
      <Link to={route('home')}>Back to the front page</Link>
    </>
  );
}
