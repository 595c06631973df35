export { route, ZiggyVue } from 'ziggy-js';
