import { fromInertia, type InertiaPage } from '@ziggy/core';
import { get, type Readable } from 'svelte/store';
import { provideZiggy } from './provide-ziggy';

/**
 * Gives the `route` store the URL of Inertia's page, and what `toInertia()` shared. Returns `context`.
 *
 * @param page In a browser, the live one from `usePage()`. On a server, the request's own.
 *
 * @example
 * createInertiaApp({ withApp: (context, { ssr, page }) => withZiggy(context, ssr ? page : usePage()) });
 */
export function withZiggy<Context extends Map<unknown, unknown>>(
  context: Context,
  page: InertiaPage | Readable<InertiaPage>,
): Context {
  // Inertia 2 has its page in a store.
  if ('subscribe' in page) provideZiggy(() => fromInertia(get(page)), { context, location: page });
  else provideZiggy(() => fromInertia(page), { context, location: () => page.url });
  return context;
}
