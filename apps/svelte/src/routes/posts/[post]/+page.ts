import { config } from '$lib/config';
import { findPost } from '@ziggy/blog';
import { createRoute } from 'ziggy-js';
import type { PageLoad } from './$types';

export const load: PageLoad = ({ url }) => {
  const route = createRoute({ ...config, location: url });
  return { post: findPost(route.routeParams.post) };
};
