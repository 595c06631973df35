import { config } from '$lib/config';
import { findPost, slowNetwork } from '@ziggy/blog';
import { createRoute } from 'ziggy-js';
import type { PageLoad } from './$types';

export const load: PageLoad = async ({ url }) => {
  const route = createRoute({ ...config, location: url });
  await slowNetwork();
  return { post: findPost(route.routeParams.post) };
};
