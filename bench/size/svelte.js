export { route as rootRoute } from 'ziggy-js';
export { createRouteStore, provideZiggy, route } from 'ziggy-js/svelte';
