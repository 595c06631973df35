import { Form, useForm, useHttp } from '@inertiajs/react';
import { route, type RouteBody, type RouteFormData } from 'ziggy-js';
import { blank, body, byHand } from './bodies';

export function NewPost() {
  const form = useForm<RouteFormData<'posts.store'>>(blank);
  const http = useHttp<RouteBody<'posts.store'>>(body);
  useForm<RouteBody<'posts.store'>>(route.request('posts.store'), body);
  useForm<RouteFormData<'posts.destroy'>>({ reason: '' }).setData('reason', 'any');
  useForm<RouteFormData<'register'>>(byHand).setData('email', '');

  form.setData('stars', 5);
  form.setData('author.name', 'Ada');
  http.setData('title', 'Hello');
  // @ts-expect-error: not a number
  form.setData('stars', 'five');
  // @ts-expect-error: no such field
  void form.errors.titel;

  return (
    <Form<RouteFormData<'posts.store'>> action={route.request('posts.store')}>
      {({ errors }) => (
        <>
          <input value={form.data.title ?? ''} aria-invalid={!!errors.title} />
          {form.data.links.map(({ url }, index) => url ?? form.errors[`links.${index}.url`])}
        </>
      )}
    </Form>
  );
}
