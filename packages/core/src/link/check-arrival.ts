import { fail } from '../error';
import { capture, patternOf } from '../template/capture';
import type { Part } from '../template/template';

const DOT_SEGMENT = /(^|\/)\.\.?(\/|$)/;

const hasStraySlash = (part: Part, value: string, index: number): boolean =>
  value.includes('/') && !part.parameters[index]!.where;

/** A sentence on why Laravel would not read `values` back from `text`. */
function explainLoss(part: Part, text: string, values: string[]): string {
  const received = capture(part, text, true);

  const causes: [isCause: (value: string, index: number) => unknown, reason: string][] = [
    [(value) => DOT_SEGMENT.test(value), `makes a '.' or '..' segment, which browsers remove`],
    [(value, index) => hasStraySlash(part, value, index), `has a '/', which needs a where() that allows it`],
    [(value) => /^\/|\/$/.test(value), `starts or ends with '/', which is lost`],
    [(value, index) => !value && values[index + 1], 'is omitted before a parameter that is given'],
    [
      (value, index) => (received ? received[index] !== value : /[^\p{L}\d]/u.test(value)),
      'has a separator that would move text between parameters',
    ],
  ];

  for (const [isCause, reason] of causes) {
    const parameter = part.parameters[values.findIndex(isCause)];
    if (parameter) return ` The '${parameter.name}' parameter ${reason}.`;
  }
  return '';
}

function arrives(part: Part, text: string, values: string[]): boolean {
  if (DOT_SEGMENT.test(text)) return false;
  // With a `where` that has no translation, a stray slash is the one loss that is certain.
  if (!patternOf(part, false)) return !values.some((value, index) => hasStraySlash(part, value, index));

  // Laravel's own reading comes first. Only without one may an optional be missing from the middle.
  const read = (lenient: boolean): string[] | undefined => capture(part, text || '/', lenient);
  const received = read(false) ?? (values.includes('') ? read(true) : undefined);
  return values.every((value, index) => received?.[index] === value);
}

/** Strict encoding's promise: Laravel reads exactly `values` from this decoded host or path. */
export function checkArrival(routeName: string, part: Part, text: string, values: string[]): void {
  if (arrives(part, text, values)) return;
  fail(
    'unsafe-value',
    `route '${routeName}' would misread '${text}'.${explainLoss(part, text, values)} Pass the value in _query.`,
  );
}
