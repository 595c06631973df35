import { createRoute, route, type Config, type RouteFunction } from 'ziggy-js';
import { Ziggy } from '../../../../apps/blog/ziggy';
import { typeOf } from '../../fixtures/expect-type';

typeOf(Ziggy).is<Config>(true);
typeOf(createRoute(Ziggy)).is<RouteFunction>(true);
route('home', undefined, true, Ziggy);
