import type { Page } from '../find-page';
import type { RouterUrl } from '../router-url';

/** Where one component is. */
export interface Place {
  read(): string | undefined;
  /** Whether the component has been seen at another URL before this one. */
  hasMoved(): boolean;
  /** Returns to that URL until the router moves again. */
  stepBack(): void;
}

/** It follows the router, except that a page which vue-router has left stays at its last URL. */
export function createPlace(page: Page | undefined, routerUrl: RouterUrl): Place {
  let url: string | undefined;
  let previous: string | undefined;
  let seen: string | undefined;

  return {
    read() {
      if (page && 'isLeft' in page && page.isLeft()) return url;
      const next = routerUrl(page && 'location' in page ? page.location : undefined);
      if (next !== seen) [previous, url, seen] = [url, next, next];
      return url;
    },
    hasMoved: () => previous !== undefined,
    stepBack() {
      [url, previous] = [previous, undefined];
    },
  };
}
