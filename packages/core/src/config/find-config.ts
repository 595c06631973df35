import { fail } from '../error';
import type { ConfigInput, ConfigSource } from '../types';
import { checkConfig } from './check-config';
import { readJsonScripts, SCRIPT_ID } from './json-scripts';

// tightenco/ziggy's `@routes` declares a script-level `const`, which is not on `globalThis`.
declare const Ziggy: ConfigInput | undefined;

/** `ZiggyPage` is from our `@routes`. Like that `const`, it outranks an app's own `window.Ziggy`. */
const page = globalThis as { Ziggy?: ConfigInput; ZiggyPage?: { config(): ConfigInput | undefined } };

type FindConfig = () => ConfigInput | undefined;

let findFallback: FindConfig | undefined;

/** The last place to look: the app that is mounted in this browser. A server must never set it. */
export function setFallbackConfig(find: FindConfig | undefined): void {
  findFallback = find;
}

/** The given config, or else the page's. */
export const findConfig = (source?: ConfigSource): ConfigInput =>
  checkConfig(
    (typeof source === 'function' ? source() : source) ??
      page.ZiggyPage?.config() ??
      (typeof Ziggy === 'undefined' ? undefined : Ziggy) ??
      page.Ziggy ??
      readJsonScripts() ??
      findFallback?.() ??
      fail(
        'missing-config',
        `missing configuration. Pass a config to route(), createRoute() or your adapter, define a global \`Ziggy\` with @routes, or render <script id="${SCRIPT_ID}"> with @routes(json: true).`,
      ),
  );
