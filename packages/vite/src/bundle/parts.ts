/** The modules of core that the plugin may swap. The library's build gives each a file of its own. */
export const PARTS = {
  table: 'config/bundled-config.ts',
} as const;

export type Part = keyof typeof PARTS;

/** No file of an app has such a name, wherever the library is installed. */
export const partFile = (part: string): string => `ziggy-js.${part}.js`;

export const partOf = (id: string): Part | undefined =>
  (Object.keys(PARTS) as Part[]).find((part) => id.split('?')[0]!.endsWith(`/${partFile(part)}`));
