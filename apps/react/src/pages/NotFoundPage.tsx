import { useRoute } from 'ziggy-js/react';

export function NotFoundPage() {
  const route = useRoute();

  return (
    <>
      <h1>Page not found</h1>
      <p className="lead">There is nothing at this address.</p>
      <a href={route('home')}>Back to the front page</a>
    </>
  );
}
