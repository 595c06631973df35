/** The modules of core that the plugin may swap. The library's build gives each part a file of its own. */
export const PARTS = {
  table: ['config/bundled-config.ts'],
  matcher: ['router/current-route.ts'],
  query: [
    'router/current-query.ts',
    'router/matches-params.ts',
    'router/resolve-route.ts',
    'location/with-query.ts',
  ],
  requests: ['router/requests.ts'],
  pcre: ['template/translate-pcre.ts'],
  configs: ['config/change-config.ts', 'config/check-config.ts', 'config/json-scripts.ts'],
  suggestions: ['link/nearest-names.ts'],
} as const;

export type Part = keyof typeof PARTS;

/** No file of an app has such a name, wherever the library is installed. */
export const partName = (part: string): string => `ziggy-js.${part}`;

/** Core's left-out.ts is built under this name. */
export const STAND_INS: string = partName('left-out');

export function partOf(id: string): Part | undefined {
  const [, name = ''] = /\/ziggy-js\.(\w+)\.js(\?|$)/.exec(id) ?? [];
  return Object.hasOwn(PARTS, name) ? (name as Part) : undefined;
}
