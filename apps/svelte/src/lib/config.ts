import { resolve } from '$app/paths';
import { configAt } from '@ziggy/blog';

/** SvelteKit's links are plain `<a>`s. Nothing adds the base path to them, so they keep it. */
export const config = { ...configAt(resolve('/')), absolute: true };
