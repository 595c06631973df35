import { Link } from '@inertiajs/react';
import { useRoute } from 'ziggy-js/react';
import PageHeading from '../PageHeading';

export default function Account() {
  const route = useRoute();

  return (
    <>
      <PageHeading title="Account" />
      <Link href={route('inertia.member.account', { tab: 'billing' })}>Billing</Link>
    </>
  );
}
