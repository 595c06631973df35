export { createRouteStore } from './create-route-store';
export { provideZiggy } from './provide-ziggy';
export { route } from './route';
