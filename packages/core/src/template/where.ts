import { attempt, read } from '../guards';
import { translatePcre } from './translate-pcre';

/** A parameter's constraint. */
export interface Where {
  /** As Laravel has it. */
  pattern: string;
  /** These test a whole value. They are missing if the pattern has no translation. */
  inPath: RegExp | undefined;
  inHost: RegExp | undefined;
  /** The capturing groups in its translation. */
  groupCount: number;
  /** It takes any text of one segment, so an id needs no test. */
  takesAnySegment: boolean;
  /** It certainly matches no slash, and looks at nothing around its value. */
  staysInSegment: boolean;
}

/** Words, groups, counts and classes such as `[a-z-]` or `[^/]`, in any order. */
const SLASHLESS =
  /^(?:[\w|){},+*?-]|\((?:\?:|(?![?*]))|\\[dw._-]|\[(?:\w-\w|[\w.]|\\[dw._-])*-?\]|\[\^[\w.]*\\?\/[\w.]*\])*$/;

/** An app has a few patterns and many routes, and a server sees them again in each request's config. */
const known = new Map<string, Where>();
const MAX_KNOWN = 500;

/** Symfony drops the outer anchors, because the pattern becomes part of a longer one. */
export const unanchor = (pattern: string): string => pattern.replace(/^(\^|\\A)|(\$|\\z)$/g, '');

/** The pattern for JavaScript's flags `su`. `id` keeps its group names apart from those of other parameters. */
export const translateWhere = (pattern: string, id: string): string =>
  `(?:${translatePcre(unanchor(pattern), id)})`;

/** With an empty alternative the pattern matches `''`, and the result has a place for each group. */
const countGroups = ({ source }: RegExp): number => RegExp(`|${source}`, 'u').exec('')!.length - 1;

function compileWhere(pattern: string): Where {
  const inPath = attempt(() => RegExp(`^${translateWhere(pattern, 'w')}$`, 'su'));
  return {
    pattern,
    inPath,
    inHost: inPath && RegExp(inPath, 'siu'),
    groupCount: inPath ? countGroups(inPath) : 0,
    takesAnySegment: /^(\.|\[\^\\?\/\])[+*]$/.test(pattern),
    staysInSegment: SLASHLESS.test(unanchor(pattern)),
  };
}

export function whereOf(wheres: unknown, name: string): Where | undefined {
  const pattern = read(wheres, name)?.toString();
  if (!pattern) return undefined;
  let where = known.get(pattern);
  if (!where) {
    if (known.size === MAX_KNOWN) known.clear();
    known.set(pattern, (where = compileWhere(pattern)));
  }
  return where;
}
