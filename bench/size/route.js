export { route } from 'ziggy-js';
