export { route as rootRoute } from 'ziggy-js';
export { useRoute, ZiggyProvider } from 'ziggy-js/react';
