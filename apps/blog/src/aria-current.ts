/** `aria-current` for a link that only changes the query. `route.link()` sets it for the others. */
export function ariaCurrent(isCurrent: boolean): 'page' | undefined {
  return isCurrent ? 'page' : undefined;
}
