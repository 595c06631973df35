import PageHeading from '../PageHeading';

export default function Plain({ title }: { title: string }) {
  return <PageHeading title={title} />;
}
