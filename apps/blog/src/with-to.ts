import type { RouteLink } from 'ziggy-js';

/** A `route.link()` for a router's link. An `undefined` also overrides the `aria-current` that `RouterLink` sets. */
export const withTo = (link: RouteLink) => ({ to: link.href, 'aria-current': link['aria-current'] });
