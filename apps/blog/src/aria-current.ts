/** The value of `aria-current`, which the styles use to highlight a link. */
export function ariaCurrent(isCurrent: boolean): 'page' | undefined {
  return isCurrent ? 'page' : undefined;
}
