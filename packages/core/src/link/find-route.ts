import { failConfig } from '../config/fields';
import { fail } from '../error';
import { isObject } from '../guards';
import type { ConfigInput, RouteDefinition } from '../types';
import { nearestNames } from './nearest-names';

function failUnknown(name: string, { routes, pruned }: ConfigInput): never {
  const [nearest] = nearestNames(name, Object.keys(routes));
  const suggestion = nearest ? ` Did you mean '${nearest}'?` : '';
  const cause = pruned ? " The list is pruned: if the route exists, add it to the Vite plugin's `keep`." : '';
  return fail('unknown-route', `route '${name}' is not in the route list.${suggestion}${cause}`);
}

export function findRoute(config: ConfigInput, name: string): RouteDefinition {
  const { routes } = config;
  const definition = (Object.hasOwn(routes, name) && routes[name]) || failUnknown(String(name), config);
  return isObject(definition) ? definition : failConfig(`routes.${name}`, 'an object');
}
