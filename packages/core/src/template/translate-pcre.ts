import { MEMBER, translateClass } from './pcre-class';

const SYNTAX =
  /(\[\^?\]?(?:\[:\^?\w+:\]|\\.|[^\\\]])*\])|([*+?]|\{\d+,?\d*\})([+?]?)|\(\?([is]*)-?([is]*)([:)])|(?:\(\?P?<(\w+)>)|(?:\\k<|\(\?P=)(\w+)[>)]|\((?:\?(?:>|<?[=!]))?|/;

/** What has no equivalent makes this throw, or comes out as an invalid pattern. */
export function translatePcre(pattern: string, id: string): string {
  const word = translateClass(['\\w'], false);
  const boundary = `(?:(?<=${word})(?!${word})|(?<!${word})(?=${word}))`;
  const assertions: Record<string, string | undefined> = {
    '|': '|',
    '^': '^',
    $: '$',
    '\\A': '^',
    '\\z': '$',
    '\\Z': '(?=\\n?$)',
    '\\b': boundary,
    '\\B': `(?!${boundary})`,
  };

  const openGroups: [start: number, atomic: boolean, caseless: boolean, dotAll: boolean][] = [];
  let output = '';
  let atomStart = 0;
  let caseless = false;
  let dotAll = true;
  let atomicGroups = 0;

  // A lookahead is never re-entered, so matching in one and then consuming that text is atomic.
  const makeAtomic = (): void => {
    const name = id + atomicGroups++;
    output = `${output.slice(0, atomStart)}(?:(?=(?<${name}>${output.slice(atomStart)}))\\k<${name}>)`;
  };

  const tokens = pattern.matchAll(RegExp(SYNTAX.source + MEMBER.source, 'gsu'));
  for (const [token, set, quantifier, greed, on, off, flagsEnd, group, reference] of tokens) {
    if (quantifier) {
      output += greed === '+' ? quantifier : token;
      if (greed === '+') makeAtomic();
    } else if (token === ')') {
      let atomic: boolean;
      [atomStart, atomic, caseless, dotAll] = openGroups.pop()!;
      output += token;
      if (atomic) makeAtomic();
    } else if (token[0] === '(' && !reference) {
      if (flagsEnd !== ')') {
        openGroups.push([output.length, token === '(?>', caseless, dotAll]);
        output += group ? `(?<${id}_${group}>` : /[=!]/.test(token) ? token : '(?:';
      }
      if (flagsEnd) {
        caseless = (caseless || on!.includes('i')) && !off!.includes('i');
        dotAll = (dotAll || on!.includes('s')) && !off!.includes('s');
      }
    } else {
      atomStart = output.length;
      if (reference) output += `\\k<${id}_${reference}>`;
      else if (token === '.') output += dotAll ? '.' : '[^\\n]';
      else if (set) {
        const negated = set[1] === '^';
        output += translateClass(set.slice(negated ? 2 : 1, -1).match(MEMBER)!, caseless, negated);
      } else output += assertions[token] ?? translateClass([token], caseless);
    }
  }
  return output;
}
