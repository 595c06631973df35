import { fail } from '../error';
import type { ConfigInput, ConfigSource } from '../types';
import { attempt } from '../values';
import { checkConfig } from './check-config';

// `@routes` declares a script-level `const`, which is not on `globalThis`.
declare const Ziggy: ConfigInput | undefined;

const SCRIPT_ID = 'ziggy-routes-json';

const parsedScripts = new WeakMap<Element, [text: string, json: ConfigInput, mergedInto?: ConfigInput]>();

/** The first JSON script is the config. Later ones, numbered from 2, add their routes to it. */
function readJsonScripts(): ConfigInput | undefined {
  let config: ConfigInput | undefined;
  for (let count = 1; ; count++) {
    const script = globalThis.document?.getElementById(count > 1 ? `${SCRIPT_ID}-${count}` : SCRIPT_ID);
    if (!script) return config;

    const text = script.textContent;
    let parsed = parsedScripts.get(script);
    if (parsed?.[0] !== text) {
      const json =
        attempt(() => JSON.parse(text) as ConfigInput) ??
        fail(
          'invalid-config',
          `<script id="${script.id}"> must hold JSON. Render it with @routes(json: true).`,
        );
      parsedScripts.set(script, (parsed = [text, json]));
    }
    if (config?.routes && parsed[2] !== config) {
      Object.assign(config.routes, parsed[1].routes);
      parsed[2] = config;
    }
    config ??= parsed[1];
  }
}

/** The given config, or else the page's. */
export const findConfig = (source?: ConfigSource): ConfigInput =>
  checkConfig(
    (typeof source === 'function' ? source() : source) ??
      (typeof Ziggy === 'undefined' ? undefined : Ziggy) ??
      (globalThis as { Ziggy?: ConfigInput }).Ziggy ??
      readJsonScripts() ??
      fail(
        'missing-config',
        `missing configuration. Pass a config to route(), createRoute() or your adapter, define a global \`Ziggy\` with @routes, or render <script id="${SCRIPT_ID}"> with @routes(json: true).`,
      ),
  );
