import { attempt } from '../guards';

/** PHP's `u` flag makes these Unicode-wide, where JavaScript's `\w` and `\d` stay ASCII. */
const SETS: Record<string, string | undefined> = {
  d: '\\p{Nd}',
  digit: '\\p{Nd}',
  w: '\\p{L}\\p{N}_',
  word: '\\p{L}\\p{N}_',
  s: '\\p{Z}\\t-\\r\\x85\\u180e',
  space: '\\p{Z}\\t-\\r\\x85\\u180e',
  h: '\\p{Zs}\\t\\u180e',
  blank: '\\p{Zs}\\t\\u180e',
  v: '\\n-\\r\\x85\\u2028\\u2029',
  alpha: '\\p{L}',
  alnum: '\\p{L}\\p{N}',
  lower: '\\p{Ll}',
  upper: '\\p{Lu}',
  cntrl: '\\p{Cc}',
  punct: '\\p{P}$+<=>^`|~',
  graph: '\\p{L}\\p{N}\\p{M}\\p{P}\\p{S}\\p{Cf}',
  print: '\\p{L}\\p{N}\\p{M}\\p{P}\\p{S}\\p{Cf}\\p{Zs}',
  xdigit: '\\da-fA-F',
  ascii: '\\0-\\x7f',
};

/** PCRE's own properties. */
const PROPERTIES: Record<string, string | undefined> = {
  'L&': '\\p{LC}',
  Xan: '\\p{L}\\p{N}',
  Xwd: '\\p{L}\\p{N}_',
  Xsp: '\\p{Z}\\t-\\r\\x85\\u180e',
};

/** A POSIX class, an escape or a character. `\1` to `\9` alone are back-references, and have no translation. */
export const MEMBER: RegExp =
  /\[:\^?\w+:\]|\\[pPxo]\{.*?\}|\\[pP].|\\x[\da-fA-F]{0,2}|\\0[0-7]{0,2}|\\[1-3][0-7]{2}|\\?./gsu;

const CONTROL_ESCAPES: Record<string, number | undefined> = { a: 7, b: 8, t: 9, n: 10, f: 12, r: 13, e: 27 };

export const escapeCodePoint = (code: number): string => `\\u{${code.toString(16)}}`;

/** `NaN`, which makes the pattern invalid, for an escape that has no translation. */
function codePointOf(member: string): number {
  const digits = member.replace(/^\\[xo]?|[{}]/g, '');
  if (/^\\x/.test(member)) return Number('0x0' + digits);
  if (/^\\(o|0|\d\d)/.test(member)) return Number('0o' + digits);
  if (/^\\[a-zA-Z\d]/.test(member)) return CONTROL_ESCAPES[digits] ?? NaN;
  return member.codePointAt(member[0] === '\\' ? 1 : 0) ?? NaN;
}

/** PCRE reads a bare script name, such as `Greek`, as a script extension. */
const propertyOf = (name: string): string =>
  PROPERTIES[name] ?? `\\p{${attempt(() => RegExp(`\\p{${name}}`, 'u')) ? name : 'scx=' + name}}`;

/** The members of a PCRE character class, as a JavaScript pattern for one character. */
export function translateClass(members: string[], caseless: boolean, negated?: boolean): string {
  let included = '';
  let complements = '';

  for (let index = 0; index < members.length; index++) {
    const member = members[index]!;
    const name = /^(\\[pPdDwWsShHvV]|\[:)\W*([\w&=]*)/.exec(member);

    if (name) {
      const set = /p/i.test(name[1]!)
        ? propertyOf(name[2]!)
        : (SETS[name[2] || member[1]!.toLowerCase()] ?? escapeCodePoint(NaN));
      if (/^\\[A-Z]/.test(member) === member.includes('^')) included += set;
      else complements += `|[^${set}]`;
      continue;
    }

    const first = codePointOf(member);
    const last =
      members[index + 1] === '-' && members[index + 2] ? codePointOf(members[(index += 2)]!) : first;
    included += `${escapeCodePoint(first)}-${escapeCodePoint(last)}`;

    // JavaScript has no `(?i)` for part of a pattern, so the other cases are spelled out.
    for (let code = first; caseless && code <= last; code++) {
      const character = String.fromCodePoint(code);
      for (const other of [character.toLowerCase(), character.toUpperCase()]) {
        if (other !== character && !other[1]) included += other;
      }
    }
  }

  // A lookahead tests overlapping alternatives once. A plain group would backtrack through them.
  return complements
    ? `(?:(?${negated ? '!' : '='}[${included}]${complements}).)`
    : `[${negated ? '^' : ''}${included}]`;
}
