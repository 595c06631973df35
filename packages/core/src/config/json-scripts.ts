import { fail } from '../error';
import { attempt } from '../guards';
import type { ConfigInput } from '../types';

export const SCRIPT_ID = 'ziggy-routes-json';

let config: ConfigInput | undefined;
let mergedTexts: string[] = [];

const byId = (id: string): HTMLElement | null => globalThis.document?.getElementById(id);

/**
 * Livewire and Turbo leave earlier pages' scripts in the head, with the same ids. They do swap the markers that
 * `@routes` prints, each of which names the element after its script.
 */
function findScript(number: number): Element | null | undefined {
  if (!byId('ziggy-json-1')) return byId(number > 1 ? `${SCRIPT_ID}-${number}` : SCRIPT_ID);
  const marker = byId(`ziggy-json-${number}`);
  return marker && byId(marker.dataset.after!)?.previousElementSibling;
}

/** The first JSON script is the config. Later ones, numbered from 2, add their routes to it. */
export function readJsonScripts(): ConfigInput | undefined {
  if (mergedTexts.some((text, index) => text !== findScript(index + 1)?.textContent)) {
    config = undefined;
    mergedTexts = [];
  }

  for (;;) {
    const script = findScript(mergedTexts.length + 1);
    if (!script) return config;

    const json =
      attempt(() => JSON.parse(script.textContent) as ConfigInput) ??
      fail(
        'invalid-config',
        `<script id="${script.id}"> must hold JSON. Render it with @routes(json: true).`,
      );
    if (config?.routes) Object.assign(config.routes, json.routes);
    config ??= json;
    mergedTexts.push(script.textContent);
  }
}
