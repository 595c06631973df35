// What stands in for the modules that the Vite plugin leaves out of an app that cannot use them.
import { bundledConfig } from './config/bundled-config';
import { fail } from './error';
import type { ConfigInput } from './types';

export const leftOut = (): never =>
  fail(
    'left-out',
    "this build left out what this call needs. Add the calling file to the Vite plugin's `sources`, or turn off `prune`.",
  );

const refuseOtherRoutes = (): never =>
  fail(
    'left-out',
    "this build reads only its own routes. To bring others, turn off the Vite plugin's `prune`.",
  );

/** The plugin has checked its own table, and knows the patterns of no other. */
export const checkConfig = (config: ConfigInput): ConfigInput =>
  config.routes === bundledConfig()!.routes ? config : refuseOtherRoutes();

export const readJsonScripts = (): undefined =>
  globalThis.document?.getElementById('ziggy-routes-json') ? refuseOtherRoutes() : undefined;

export const nearestNames = (): string[] => [];
