import { createRoute, route, type Config, type RouteUrl } from 'ziggy-js';
import { typeOf } from '../../fixtures/expect-type.js';
import { draft, post, text } from '../../fixtures/models.js';

declare const config: Config;

for (const each of [route, createRoute(), createRoute(config), createRoute(JSON.parse(text))]) {
  typeOf(each(text)).is<RouteUrl>(true);
  each('any.name', 1);
  each('any.name', post);
  each('any.name', draft);
  each('any.name', [post, 2, '#top']);
  each('any.name', { post, _query: { page: 2 } }, false, config);
  each.request('any.name');
  each.current('any.*', { page: 2 });
  // @ts-expect-error: a name is text
  each(1);
  // @ts-expect-error: _query is an object
  each('any.name', { _query: 1 });
}

declare const item: { name: string; section: string | undefined };
route.link(item.name, undefined, { section: item.section });
