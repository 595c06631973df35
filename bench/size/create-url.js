export { createUrl } from 'ziggy-js';
