import { findPost } from '@/blog/posts';
import { PostLinks } from '@/components/post-links';
import { notFound } from 'next/navigation';

export default async function PostPage({ params }: PageProps<'/posts/[post]'>) {
  const post = findPost((await params).post) ?? notFound();

  return (
    <>
      <h1>{post.title}</h1>
      <PostLinks post={post} />
    </>
  );
}
