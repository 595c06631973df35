import type { ConfigInput } from '../types';

/** With `bundle: true`, the Vite plugin swaps this module for one that returns the app's routes. */
export const bundledConfig = (): ConfigInput | undefined => undefined;
