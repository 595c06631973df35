import { noFacts, type Facts, type Reach, type Remark } from '../analyze/facts';
import { looksLikeName } from '../analyze/strings';
import { UNKNOWN } from '../flow/terms';

/** CoffeeScript needs no brackets. */
const CALL =
  /(?<![\w$-])(?:[\w$]+\.)?\$?route(?:\((?!\))| ['"]|(?:\(\))?\.(?:current|link|request|form)\((?!\)))/g;
/** `store.${page}`, and CoffeeScript's "store.#{page}". */
const INTERPOLATED = /(?<=["`])[\w.:-]{0,100}(?:[#$]\{[^}\n]{0,100}\}[\w.:-]{0,100}){1,9}(?=["`])/g;

/** The import, an assignment, or a function in a classic script. */
export const definesGlobal = (code: string): boolean =>
  /\/global['"]|window|globalThis/.test(code) &&
  /^[^/\n]*['"]ziggy(-js)?\/global['"]|^[^/\n]*\b(window|globalThis)\.route\s*=[^=]|Object\.assign\((window|globalThis),[^)]*\broute\b/m.test(
    code,
  );

/** What pruning must allow for in a text that is not parsed. None of it is ever reported. */
export function guessFacts(file: string, text: string): Facts {
  const facts = { ...noFacts(), strings: quotedWords(text) };
  if (/\.ya?ml$/.test(file)) for (const word of text.split(/[\s,[\]{}]+/)) facts.strings.add(word);
  if (/\.(json\w?|ya?ml|toml)$/.test(file)) return facts;

  facts.reach = guessReach(text);
  facts.definesGlobal = definesGlobal(text);
  facts.unparsedCalls = Array.from(text.matchAll(CALL), ({ index }) => index);
  for (const { 0: word, index } of text.matchAll(INTERPOLATED)) {
    const pattern = word.replace(/[#$]\{[^}]*\}/g, '*');
    if (looksLikeName(pattern)) facts.builtNames.push({ patterns: [pattern], term: UNKNOWN, offset: index });
  }

  const offset = text.search(/\broute(\(\))?\??\.(current|link|params|routeParams|resolve)\b/);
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
