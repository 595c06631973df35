import type { App, ComponentPublicInstance } from 'vue';
import { globalsOf, type RouterUrl } from '../router-url';

/** Calls `begin` when the router moves, and what that returns once Vue has rendered the move. */
export function watchNavigation(
  app: App,
  root: ComponentPublicInstance,
  routerUrl: RouterUrl,
  begin: () => () => void,
): void {
  // Nuxt's layouts move later than its router.
  const urls = (): string => `${routerUrl()} ${routerUrl(globalsOf(app).$nuxt?._route)}`;
  let end: (() => void) | undefined;

  const finish = (): void => {
    end?.();
    end = undefined;
  };
  root.$watch(
    urls,
    () => {
      end ??= begin();
      // Vue queues its renders in this task too, so by the next microtask there is a flush to wait for.
      queueMicrotask(() => root.$nextTick(finish));
    },
    { flush: 'sync' },
  );
}
