import { relative, sep } from 'node:path';
import type { Source } from '../project/sources';

export const SEVERITIES = {
  'unknown-route': 'error',
  'missing-parameter': 'error',
  'unmatched-pattern': 'error',
  'wrong-method': 'warning',
  'undefined-global': 'warning',
  'double-encoding': 'warning',
  'empty-parameter': 'warning',
  'pattern-alternation': 'warning',
  'private-field': 'warning',
  'parse-error': 'warning',
} as const;

export interface Problem {
  code: keyof typeof SEVERITIES;
  message: string;
  offset: number;
}

export interface Finding extends Problem {
  source: Source;
  /** For a string that stands elsewhere, the call that it reaches. */
  reaches?: { source: Source; offset: number; action: string };
}

/** Why a call is not checked, or not in full. */
export const REASONS = {
  'run-time': 'with a name that is only known at run time',
  'too-far': 'whose name takes too long to follow',
  uncertain: 'that a wrong name may or may not reach',
  'not-ours': "of a route() that is not known to be Ziggy's",
  replaced: 'of a global route() that the app replaces',
  'feature-off': "in a starter kit's page for a feature that is off",
  'not-parsed': 'in code that is not parsed',
} as const;

export type Reason = keyof typeof REASONS;

export interface Report {
  findings: Finding[];
  files: number;
  /** Calls whose names were checked. */
  checked: number;
  unchecked: { source: Source; offset: number; reason: Reason }[];
  /** Whether a name was checked, if only one of several that a call may get. */
  knowsAnyName: boolean;
  /** Where the app replaces the global `route`, so that its calls are checked less or not at all. */
  replacedGlobal?: { source: Source; offset: number; checksNames: boolean };
}

export const isError = ({ code }: Problem): boolean => SEVERITIES[code] === 'error';

export const checkedNothing = ({ unchecked, knowsAnyName }: Report): boolean =>
  unchecked.length > 0 && !knowsAnyName;

export const pathFrom = (root: string, file: string): string => relative(root, file).replaceAll(sep, '/');

export interface Located {
  source: Pick<Source, 'file' | 'lines'>;
  offset: number;
}

/** `resources/js/Menu.vue:12:5` */
export function placeOf({ source, offset }: Located, root: string): string {
  const { line, column } = source.lines.locate(offset);
  return `${pathFrom(root, source.file)}:${line}:${column}`;
}
