import { extname } from 'node:path';
import { analyze } from '../analyze/analyze';
import type { ExportsOf } from '../analyze/evaluate';
import { noFacts, type Facts, type Reach, type Remark } from '../analyze/facts';
import { parseSource } from '../parse/parse-source';
import { isCode } from './find-sources';

/** A generated config, as a module or as JSON. It names every route, and uses none. */
const isRouteTable = (text: string): boolean =>
  /^\s*(\{|(\/[/*].*\s*)*(export )?(const|let|var) Ziggy\b)/.test(text.slice(0, 1000)) &&
  /\broutes["']?\s*:\s*\{/.test(text) &&
  /\bmethods["']?\s*:\s*\[/.test(text) &&
  /\buri["']?\s*:/.test(text);

export async function readFacts(file: string, text: string, exportsOf: ExportsOf): Promise<Facts> {
  if (isRouteTable(text)) return noFacts();
  if (!isCode(file)) return guessFacts(file, text);

  const language = extname(file).slice(1).toLowerCase();
  try {
    const facts = analyze(await parseSource(text, language), language, exportsOf);
    if (!facts.problem) return facts;
    const guessed = guessFacts(file, text);
    return {
      ...facts,
      strings: new Set([...facts.strings, ...guessed.strings]),
      uses: [...facts.uses, ...guessed.uses],
      reach: { ...facts.reach, otherRoutes: facts.reach.otherRoutes ?? guessed.reach.otherRoutes },
    };
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
    return { ...guessFacts(file, text), problem: { message: 'It is nested too deeply', offset: 0 } };
  }
}

/** What pruning must allow for in a text that is not parsed. None of it is ever reported. */
function guessFacts(file: string, text: string): Facts {
  const facts = { ...noFacts(), strings: quotedWords(text) };
  if (!/\.(json|ya?ml)$/.test(file)) facts.reach = guessReach(text);
  if (/\.ya?ml$/.test(file)) for (const word of text.split(/[\s,[\]{}]+/)) facts.strings.add(word);

  const offset = text.search(/\broute(\(\))?\??\.(current|params|routeParams|resolve)\b/);
  if (offset >= 0)
    facts.uses.push({
      kind: 'unbounded',
      offset,
      trust: 'none',
      what: 'code that is not parsed',
      method: 'GET',
    });
  return facts;
}

/** Code that is not parsed may do anything with a `route` or a `Ziggy` that it names. */
export function guessReach(code: string): Reach {
  const remark = (pattern: RegExp, what: string): Remark | undefined => {
    const offset = code.search(pattern);
    return offset < 0 ? undefined : { offset, what };
  };
  return {
    members: new Set(),
    unbounded: remark(
      /(?<![\w-])(route|useRoute|ziggy-js)(?![\w-])/,
      'code that is not parsed may use route()',
    ),
    otherRoutes: remark(/\bZiggy|ziggy-routes-json/, 'code that is not parsed may bring a config'),
  };
}

/** Each run of text between two quotes that could be a route name. */
export function quotedWords(text: string): Set<string> {
  return new Set(text.match(/(?<=["'`])[^"'`\n]{1,200}(?=["'`])/g));
}
