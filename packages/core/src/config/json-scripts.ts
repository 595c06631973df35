import { fail } from '../error';
import type { ConfigInput } from '../types';
import { attempt } from '../values';

export const SCRIPT_ID = 'ziggy-routes-json';

const parsedScripts = new WeakMap<Element, [text: string, json: ConfigInput, mergedInto?: ConfigInput]>();

/** The first JSON script is the config. Later ones, numbered from 2, add their routes to it. */
export function readJsonScripts(): ConfigInput | undefined {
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
