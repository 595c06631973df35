import { extname } from 'node:path';
import { analyze, type Surroundings } from '../analyze/analyze';
import { noFacts, type Facts } from '../analyze/facts';
import { parseSource } from '../parse/parse-source';
import { isCode } from './find-sources';
import { definesGlobal, guessFacts } from './guess-facts';

/** A generated config, as a module or as JSON. It names every route, and uses none. */
const isRouteTable = (text: string): boolean =>
  /^\s*(\{|(\/[/*].*\s*)*(export )?(const|let|var) Ziggy\b)/.test(text.slice(0, 1000)) &&
  /\broutes["']?\s*:\s*\{/.test(text) &&
  /\bmethods["']?\s*:\s*\[/.test(text) &&
  /\buri["']?\s*:/.test(text);

/** An imported menu is far smaller than this, and a file of translations often larger. */
const LARGEST_DATA = 100_000;

export async function readFacts(
  file: string,
  text: string,
  surroundings: Surroundings,
  isImported = false,
): Promise<Facts> {
  if (isRouteTable(text)) return noFacts();
  const isData = isImported && file.endsWith('.json') && text.length <= LARGEST_DATA;
  if (!isCode(file) && !isData) return guessFacts(file, text);

  const language = extname(file).slice(1).toLowerCase();
  try {
    const facts = analyze(await parseSource(text, language), language, surroundings);
    facts.definesGlobal ||= definesGlobal(text);
    if (!facts.problem) return facts;
    const guessed = guessFacts(file, text);
    const parsed = new Set(facts.uses.map(({ offset }) => offset));
    return {
      ...facts,
      strings: new Set([...facts.strings, ...guessed.strings]),
      uses: [...facts.uses, ...guessed.uses],
      builtNames: [...facts.builtNames, ...guessed.builtNames],
      unparsedCalls: guessed.unparsedCalls.filter((offset) => !parsed.has(offset)),
      reach: { ...facts.reach, otherRoutes: facts.reach.otherRoutes ?? guessed.reach.otherRoutes },
    };
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
    return { ...guessFacts(file, text), problem: { message: 'It is nested too deeply', offset: 0 } };
  }
}
