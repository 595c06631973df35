import type { ConfigInput, ConfigSource } from '../types';
import { bundledConfig } from './bundled-config';
import { checkConfig } from './check-config';
import { readJsonScripts } from './json-scripts';

// tightenco/ziggy's `@routes` declares a script-level `const`, which is not on `globalThis`.
declare const Ziggy: ConfigInput | undefined;

/** `ZiggyPage` is from our `@routes`. Like that `const`, it outranks an app's own `window.Ziggy`. */
const page = globalThis as { Ziggy?: ConfigInput; ZiggyPage?: { config(): ConfigInput | undefined } };

type FindConfig = () => ConfigInput | undefined;

let findFallback: FindConfig | undefined;

/** The app that is mounted in this browser. A server must never set it. */
export function setFallbackConfig(find: FindConfig | undefined): void {
  findFallback = find;
}

/** What `@routes` printed, in any of its forms. */
export const findPageConfig: FindConfig = () =>
  page.ZiggyPage?.config() ??
  (typeof Ziggy === 'undefined' ? undefined : Ziggy) ??
  page.Ziggy ??
  readJsonScripts();

/** The given config, or else the page's, the mounted app's or the bundle's. */
export const findConfig = (source?: ConfigSource): ConfigInput =>
  checkConfig(
    (typeof source === 'function' ? source() : source) ??
      findPageConfig() ??
      findFallback?.() ??
      bundledConfig(),
  );
