import type { Node, ParsedSource } from './tree';

/** `language` is a file's extension. Each parser is loaded when a file first needs it. */
export async function parseSource(text: string, language: string): Promise<ParsedSource> {
  if (language === 'vue') return (await import('./parse-vue')).parseVue(text);
  if (language === 'svelte') return (await import('./parse-svelte')).parseSvelte(text);
  const { parseOneExpression, parseScript } = await import('./parse-script');
  if (language !== 'json') return parseScript(text, language);
  const data = parseOneExpression(text, 0);
  return {
    ...data,
    body: data.body.map((declaration) => ({ type: 'ExportDefaultDeclaration', declaration }) as Node),
  };
}
