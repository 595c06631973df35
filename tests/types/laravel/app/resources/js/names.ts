import { createUrl, route, type RouteBody, type ValidRouteName } from 'ziggy-js';
import { Ziggy } from './ziggy';

route('posts.store');
route('posts.destroy', 1);
route.request('subscribe');
route.form('posts.store');
route.link('posts.index', {}, { section: 'posts.store' });
route.has('posts.store');
route().current(['register', 'posts.store']);
createUrl(Ziggy)('posts.store', {});

const visit = <Name extends ValidRouteName>(name: Name) => name;
visit('posts.store');
export type Body = RouteBody<'posts.store'>;

route('posts.destroy', 'subscribe');
console.log('posts.store');
