import { relative, sep } from 'node:path';
import type { Source } from '../project/sources';

export const SEVERITIES = {
  'unknown-route': 'error',
  'missing-parameter': 'error',
  'unmatched-pattern': 'error',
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
}

export interface Report {
  findings: Finding[];
  files: number;
  /** Calls whose names were checked. */
  checked: number;
  /** Calls with a name that is only known at run time. */
  unknown: number;
  /** Where the app replaces the global `route`, so that its calls are checked less or not at all. */
  replacedGlobal?: { source: Source; offset: number; checksNames: boolean };
}

export const isError = ({ code }: Problem): boolean => SEVERITIES[code] === 'error';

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
