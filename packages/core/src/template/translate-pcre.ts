import { attempt } from '../values';
import { MEMBER, translateClass } from './pcre-class';

const SYNTAX =
  /(\[\^?\]?(?:\[:\^?\w+:\]|\\.|[^\\\]])*\])|([*+?]|\{\d+,?\d*\})([+?]?)|\(\?([is]*)-?([is]*)([:)])|(?:\(\?P?<(\w+)>)|(?:\\k<|\(\?P=)(\w+)[>)]|\((?:\?(?:>|<?[=!]))?|/;

/** `id` keeps this pattern's group names apart from those of the route's other parameters. */
function translate(pattern: string, id: string): string {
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

/**
 * A route's `where` as the source of a JavaScript pattern for the flags `su`, or `undefined` if it has no
 * equivalent. Its outer anchors go, as in Symfony's `Route`, because it becomes part of a longer pattern.
 */
export const translatePcre = (where: string, id: string): string | undefined =>
  attempt(() => {
    const source = translate(where.replace(/^(\^|\\A)|(\$|\\z)$/g, ''), id);
    return RegExp(source, 'su') && source;
  });
