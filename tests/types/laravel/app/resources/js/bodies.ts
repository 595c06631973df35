import { router } from '@inertiajs/core';
import axios from 'axios';
import { router as router2 } from 'inertia-core-2';
import { route, type RouteBody, type RouteFormData } from 'ziggy-js';

export const body: RouteBody<'posts.store'> = {
  title: 'Hello',
  kind: 'note',
  terms: true,
  author: { name: 'Ada' },
  links: [],
  anything: 1,
};

export const blank: RouteFormData<'posts.store'> = {
  title: '',
  kind: '',
  stars: null,
  terms: false,
  cover: null,
  author: { name: '' },
  links: [{ url: '' }],
  anything: null,
};

// @ts-expect-error: a form's blanks are no body
export const unfinished: RouteBody<'posts.store'> = blank;
// @ts-expect-error: still no such kind
export const wrong: RouteFormData<'posts.store'> = { ...blank, kind: 'essay' };
// @ts-expect-error: a misspelt key
export const misspelt: RouteBody<'posts.store'> = { ...body, star: 5 };

interface Registration {
  email: string;
  profile?: Profile;
}

interface Profile {
  photo: File;
  born: Date;
}

declare module 'ziggy-js' {
  interface RouteInput {
    register: { body: Registration };
    subscribe: { body: { list: number } };
  }
}

export const byHand: RouteBody<'register'> = { email: 'a@b.co' };
export const outranks: RouteBody<'subscribe'> = { list: 1 };
export const blankByHand: RouteFormData<'subscribe'> = { list: '' };
// @ts-expect-error: no email
export const incomplete: RouteBody<'register'> = {};
export const withoutRules: RouteBody<'posts.destroy'> = { reason: ['any'] };

for (const data of [body, blank, byHand, withoutRules]) {
  router.post(route('posts.store'), data);
  router2.post(route('posts.store'), data);
}
router.post<RouteBody<'posts.store'>>(route('posts.store'), body);
axios.post<unknown, unknown, RouteBody<'posts.store'>>(route('posts.store'), body);
