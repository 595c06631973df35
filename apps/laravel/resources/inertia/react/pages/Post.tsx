import { Link } from '@inertiajs/react';
import { useRoute } from 'ziggy-js/react';
import PageHeading from '../PageHeading';

export default function Post({ slug }: { slug: string }) {
  const route = useRoute();

  return (
    <>
      <PageHeading title={slug} />
      <div className="actions">
        <Link href={route.request('inertia.posts.update', slug)}>Save</Link>
        <Link href={route.request('inertia.posts.pin', slug)}>Pin</Link>
        <Link href={route.request('inertia.posts.destroy', slug)}>Delete</Link>
        {/* Built from the URL, so it throws if this page is rendered at the next page's location. */}
        <Link href={route('inertia.posts.show', { post: route.params.post })}>Permalink</Link>
      </div>
    </>
  );
}
