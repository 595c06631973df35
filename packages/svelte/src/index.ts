export { createRouteStore } from './create-route-store';
export type { RouteStoreOptions } from './location';
export { provideZiggy, type ProvideZiggyOptions } from './provide-ziggy';
export { route } from './route';
export { withZiggy } from './with-ziggy';
