import { escapeCodePoint, MEMBER, translateClass } from './pcre-class';

/** Tried in this order, and `MEMBER` after them. The groups are named where the tokens are read. */
const SYNTAX: RegExp[] = [
  /(\[\^?\]?(?:\[:\^?\w+:\]|\\.|[^\\\]])*\])/,
  /([*+?]|\{\d+,?\d*\})([+?]?)/,
  /\(\?([ismx]*)(?:-([ismx]*))?([:)])/,
  /\(\?P?[<'](\w+)[>']/,
  /(?:\\k[<{']|\(\?P=)(\w+)[>}')]/,
  /\((?:\?(?:#[^)]*\)|>|<?[=!]))?/,
];

const WORD = '[\\p{L}\\p{N}_]';

/** The tokens outside a class that are not a literal character or a set. */
function translateSpecial(token: string, flags: string): string | undefined {
  const boundary = `(?:(?<=${WORD})(?!${WORD})|(?<!${WORD})(?=${WORD}))`;
  return {
    '|': '|',
    '.': flags.includes('s') ? '.' : '[^\\n]',
    '^': flags.includes('m') ? '(?<![^\\n])' : '^',
    $: flags.includes('m') ? '(?![^\\n])' : '$',
    '\\A': '^',
    '\\z': '$',
    '\\Z': '(?=\\n?$)',
    '\\b': boundary,
    '\\B': `(?:(?!${boundary}))`,
    '\\N': '[^\\n]',
    '\\R': `(?:\\r\\n|(?!\\r\\n)${translateClass(['\\v'], false)})`,
  }[token];
}

/** Writes what stands between `\Q` and `\E` as escapes. */
const unquote = (pattern: string): string =>
  pattern.replace(
    /\\Q(.*?)(?:\\E|$)|\\./gs,
    (escape, quoted?: string) =>
      quoted?.replace(/./gsu, (character) => escapeCodePoint(character.codePointAt(0)!).replace('u', 'x')) ??
      escape,
  );

/** What has no equivalent makes this throw, or comes out as an invalid pattern. */
export function translatePcre(pattern: string, id: string): string {
  const tokenizer = RegExp([...SYNTAX, MEMBER].map(({ source }) => source).join('|'), 'gsu');
  const openGroups: [start: number, atomic: boolean, outerFlags: string][] = [];
  let output = '';
  let atomStart = 0;
  // Symfony compiles a route with the `s` flag.
  let flags = 's';
  let atomicGroups = 0;
  let inComment = false;

  // A lookahead is never re-entered, so matching in one and then consuming that text is atomic.
  const makeAtomic = (): void => {
    const name = id + atomicGroups++;
    output = `${output.slice(0, atomStart)}(?:(?=(?<${name}>${output.slice(atomStart)}))\\k<${name}>)`;
  };

  for (const [token, set, quantifier, greed, on, off = '', flagsEnd, group, reference] of unquote(
    pattern,
  ).matchAll(tokenizer)) {
    if (inComment || (flags.includes('x') && /^[#\t-\r ]/.test(token))) {
      inComment = (inComment || token === '#') && token !== '\n';
    } else if (quantifier) {
      output += greed === '+' ? quantifier : token;
      if (greed === '+') makeAtomic();
    } else if (token === ')') {
      let atomic: boolean;
      [atomStart, atomic, flags] = openGroups.pop()!;
      output += token;
      if (atomic) makeAtomic();
    } else if (token[0] === '(' && !reference) {
      // A comment and a switch of flags close themselves.
      if (!token.endsWith(')')) {
        openGroups.push([output.length, token === '(?>', flags]);
        const isLookaround = /[=!]/.test(token);
        if (group) output += `(?<${id}_${group}>`;
        else output += isLookaround ? token : '(?:';
      }
      if (flagsEnd) flags = (flags + on).replace(RegExp(`[${off}]`, 'g'), '');
    } else {
      const negated = set?.[1] === '^';
      const members = set?.slice(negated ? 2 : 1, -1).match(MEMBER) ?? [token];
      atomStart = output.length;
      output += reference
        ? `\\k<${id}_${reference}>`
        : (translateSpecial(token, flags) ?? translateClass(members, flags.includes('i'), negated));
    }
  }
  return output;
}
