import { Form, Link, router, useForm } from '@inertiajs/react';
import { router as router2, type UrlMethodPair } from 'inertia-core-2';
import { route } from 'ziggy-js';
import { post } from '../../fixtures/models';

const update = route.request('posts.update', post);

router.visit(update, { data: { title: 'Hello' } });
router.visit(route.withQuery({ page: 2 }));
router2.visit(update);
export const pair: UrlMethodPair = update;
// @ts-expect-error: proves that Inertia's types are loaded
router.visit(route.form('posts.update', post));
// @ts-expect-error: proves that Inertia's types are loaded
router2.visit(route.form('posts.update', post));

export function Actions() {
  const form = useForm({ title: '' });

  return (
    <>
      <Link href={route('posts.show', post)}>Read</Link>
      <Link href={route.request('posts.destroy', post)}>Delete</Link>
      {/* @ts-expect-error: proves that Inertia's types are loaded */}
      <Link href={route.form('posts.destroy', post)}>Delete</Link>
      <a {...route.link('posts.show', post)}>Read</a>
      <Link {...route.link('posts.index', {}, { section: 'posts.*' })}>Posts</Link>
      <Form action={update}>Fields</Form>
      <form {...route.form('posts.destroy', post)} />
      <button onClick={() => form.submit(update)}>Save</button>
    </>
  );
}
