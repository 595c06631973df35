import { route, type RouteFormData, type RouteParamsArgument, type RouteQuery } from 'ziggy-js';

const filters: RouteQuery<'posts.index'> = { search: 'tea', sort: 'new' };
export const blankFilters: RouteFormData<'posts.index'> = { search: '', sort: null };
// @ts-expect-error: no such order
export const wrong: RouteQuery<'posts.index'> = { search: 'tea', sort: 'old' };

route('posts.index', filters);
route('posts.index', { _query: filters });

// The rules add suggestions, and refuse no call.
declare const anything: unknown;
declare const typed: { page: number };
route('posts.index');
route('posts.index', {});
route('posts.index', typed);
route('posts.index', { sort: 'old', search: anything, other: 1 });
route('posts.index', { _query: { sort: 4, other: 1 } });
route('posts.index', { _query: typed });
route('posts.index', { _query: 'sort=old' });
route('posts.index', { _query: new URLSearchParams() });
route('posts.index', { _query: null, _fragment: 'top' });
route.current('posts.index', { sort: 'old' });
export const params: RouteParamsArgument<'posts.index'> = { sort: 1 };
// @ts-expect-error: a parameter is checked as before, though a rule has its name
route('posts.index', { topic: { title: 'No id' } });
