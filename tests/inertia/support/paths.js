import { fileURLToPath } from 'node:url';

export const inSuite = (path) => fileURLToPath(new URL(`../${path}`, import.meta.url));
export const inApp = (path = '') => inSuite(`../../apps/laravel/${path}`);
