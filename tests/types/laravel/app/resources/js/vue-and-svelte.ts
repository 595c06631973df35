import * as svelte from '@inertiajs/svelte';
import * as vue from '@inertiajs/vue3';
import type { RouteBody, RouteFormData } from 'ziggy-js';
import { blank, body } from './bodies';

const forms = [
  vue.useForm<RouteFormData<'posts.store'>>(blank),
  vue.useHttp<RouteFormData<'posts.store'>>(blank),
  svelte.useForm<RouteFormData<'posts.store'>>(blank),
  svelte.useHttp<RouteFormData<'posts.store'>>(blank),
] as const;

for (const form of forms) {
  form.stars = 5;
  form.links.push({ url: '' });
  void form.errors['author.name'];
  // @ts-expect-error: no such kind
  form.kind = 'essay';
}

vue.useForm<RouteBody<'posts.store'>>(body);
vue.useForm<RouteFormData<'posts.destroy'>>({ reason: '' });
vue.createForm<RouteFormData<'posts.store'>>();
svelte.useForm<RouteBody<'posts.store'>>(body);
svelte.useForm<RouteFormData<'posts.destroy'>>({ reason: '' });
