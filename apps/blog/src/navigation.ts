import type { RouteFunction } from 'ziggy-js';

/** Changes the URL and tells nobody: the adapters notice by themselves. */
export function navigate(url: string, { replace = false } = {}): void {
  if (replace || url === location.href) {
    history.replaceState(null, '', url);
  } else {
    history.pushState(null, '', url);
    scrollTo(0, 0);
  }
}

/** Follows a clicked link without a page load if it leads to one of the blog's routes. */
export function followLink(event: MouseEvent, route: RouteFunction): void {
  const link = event.target instanceof Element ? event.target.closest('a') : null;
  const opensElsewhere = event.metaKey || event.ctrlKey || event.shiftKey || event.altKey || link?.target;
  if (!link || opensElsewhere || event.defaultPrevented || link.origin !== location.origin) return;

  const destination = route.resolve(link.href);
  // What only the fallback route matches may be a file or another app, so the server gets to answer.
  if (!destination || destination.name === 'not-found') return;

  event.preventDefault();
  navigate(link.href);
}

/** The value of `aria-current`, which the styles use to highlight a link. */
export function ariaCurrent(isCurrent: boolean): 'page' | undefined {
  return isCurrent ? 'page' : undefined;
}
