import type { RouteFunction } from '@ziggy/core';
import { computed } from 'vue';
import type { Page } from './find-page';
import { keepLinks } from './keep-links';
import type { RouterUrl } from './router-url';
import type { Tracker } from './track-route';

/**
 * The `route` of one page. A page that vue-router has left is not rendered again for that. If it renders for
 * a reason of its own, it agrees with the router's `useRoute()`, and its links stay what they were.
 */
export function bindPage(page: Page, { bind }: Tracker, routerUrl: RouterUrl): RouteFunction {
  if ('location' in page) return bind(() => routerUrl(page.location));

  let url: string | undefined;
  let moves = 0;
  const movesWhileShown = page.scope.run(() =>
    computed(() => {
      url = routerUrl();
      return page.isLeft() ? moves : ++moves;
    }),
  );
  const read = (): string | undefined => {
    void movesWhileShown?.value;
    return url;
  };
  return keepLinks(bind(read), page.isLeft);
}
