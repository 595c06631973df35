import type { ParsedSource } from './tree';

/** `language` is a file's extension. Each parser is loaded when a file first needs it. */
export async function parseSource(text: string, language: string): Promise<ParsedSource> {
  if (language === 'vue') return (await import('./parse-vue')).parseVue(text);
  if (language === 'svelte') return (await import('./parse-svelte')).parseSvelte(text);
  return (await import('./parse-script')).parseScript(text, language);
}
