export { route as rootRoute } from 'ziggy-js';
export * from 'ziggy-js/svelte';
