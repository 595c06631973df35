import type { ConfigInput, RouteDefinition } from '../types';

export interface NamedRoute {
  name: string;
  definition: RouteDefinition;
  /** Its index in the `others` of that name, if it is one of them. */
  other: number | undefined;
}

/** Every route of a table, those that share a name too, in the order in which Laravel registered them. */
export function matchingOrder(
  routes: ConfigInput['routes'],
  names: string[] = Object.keys(routes),
): NamedRoute[] {
  const ordered: NamedRoute[] = [];
  const placed: NamedRoute[] = [];

  const add = (name: string, definition: RouteDefinition | undefined, other?: number): void => {
    if (typeof definition?.uri !== 'string') return;
    (typeof definition.position === 'number' ? placed : ordered).push({ name, definition, other });
  };

  for (const name of names) {
    const definition = routes[name];
    add(name, definition);
    definition?.others?.forEach?.((other, index) => add(name, other, index));
  }
  if (!placed.length) return ordered;

  // The routes with no position fill the places between the others.
  const merged: NamedRoute[] = [];
  let next = 0;
  for (const route of placed.sort((a, b) => a.definition.position! - b.definition.position!)) {
    while (merged.length < route.definition.position! && next < ordered.length) merged.push(ordered[next++]!);
    merged.push(route);
  }
  return merged.concat(ordered.slice(next));
}
