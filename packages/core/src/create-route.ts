import { bindRoute } from './bind-route';
import type { ConfigSource, CreateRoute } from './types';

/**
 * A `route` function with a config of its own. Without one it uses the page's.
 *
 * @example
 * const route = createRoute({ ...Ziggy, location: request.url });
 * route.current('posts.*');
 */
export const createRoute: CreateRoute = ((config?: ConfigSource) => bindRoute(config, {})) as CreateRoute;
