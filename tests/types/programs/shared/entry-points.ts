import { createRoute, createUrl, route, useRoute, type Config, type RouteFunction } from 'ziggy-js';
import { typeOf } from '../../fixtures/expect-type';
import { draft, post } from '../../fixtures/models';

declare const config: Config;

typeOf(route).is<RouteFunction>(true);
typeOf(useRoute()).is<RouteFunction>(true);
typeOf(useRoute(config)).is<RouteFunction>(true);
typeOf(createRoute()).is<RouteFunction>(true);
typeOf(createRoute(config)).is<RouteFunction>(true);
typeOf(createRoute(() => config)).is<RouteFunction>(true);
typeOf(createRoute({ ...config, location: new URL(config.url) })).is<RouteFunction>(true);

const url = createUrl(config);
url('posts.show', post);
// @ts-expect-error: no binding key
url('posts.show', { post: draft });
// @ts-expect-error: it has no Router
url();
// @ts-expect-error: it has no Router
url.current();

// A literal adds its own routes to the generated ones.
const extended = createRoute({ url: config.url, routes: { docs: { uri: 'docs/{page}', methods: ['GET'] } } });
extended('docs', { page: 1 });
// @ts-expect-error: no page
extended('docs', {});
// @ts-expect-error: no post
extended('posts.show', {});
