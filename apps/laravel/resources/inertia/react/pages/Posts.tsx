import { Form, Link, router } from '@inertiajs/react';
import { useRoute } from 'ziggy-js/react';
import PageHeading from '../PageHeading';

export default function Posts({ slugs }: { slugs: string[] }) {
  const route = useRoute();

  return (
    <>
      <PageHeading title="Posts" />
      <ul>
        {slugs.map((slug) => (
          <li key={slug}>
            <Link href={route('inertia.posts.show', slug)}>{slug}</Link>
          </li>
        ))}
      </ul>
      <div className="actions">
        <Link href={route.withQuery({ sort: 'title' })} replace preserveState>
          Sort by title
        </Link>
        <button
          onClick={() =>
            router.replace({ url: route.withQuery({ view: 'grid' }, false), preserveState: true })
          }
        >
          Show as a grid
        </button>
      </div>
      <Form action={route.request('inertia.posts.store')}>
        <input name="title" aria-label="Title" placeholder="Title" required />
        <button>Publish</button>
      </Form>
    </>
  );
}
