import { fail } from '../error';
import { capture, patternOf } from '../template/capture';
import type { Part } from '../template/template';
import { trimsTo } from '../url-text/split-url';

const DOT_SEGMENT = /(^|\/)\.\.?(\/|$)/;
const SET_WHERES = 'Set where() patterns that take just these values.';

/** What Laravel reads from a decoded host or path, as far as that can be known. */
function readBack(part: Part, text: string, values: string[]): string[] | undefined {
  if (DOT_SEGMENT.test(text)) return undefined;
  if (!patternOf(part, false)) return values;
  // Laravel's own reading comes first. Only without one may an optional be missing from the middle.
  return capture(part, text || '/', false) ?? capture(part, text || '/', values.includes(''));
}

/** Strict encoding's promise: Laravel reads `values` from this text, but for slashes at the ends of the path. */
export function checkArrival(routeName: string, part: Part, text: string, values: string[]): void {
  const received = readBack(part, text, values);
  const hasStraySlash = (value: string, index: number): boolean =>
    value.includes('/') && !part.parameters[index]!.where;
  const isLost = (value: string, index: number): boolean =>
    !received || hasStraySlash(value, index) || !trimsTo(value, received[index]!);
  if (!values.some(isLost)) return;

  const blame = (isCause: (value: string, index: number) => unknown, reason: string): string | undefined => {
    const parameter = part.parameters[values.findIndex(isCause)];
    return parameter && `The '${parameter.name}' parameter ${reason}`;
  };
  const advice =
    blame(
      (value) => DOT_SEGMENT.test(value),
      `makes a '.' or '..' segment, which browsers remove. Leave that out.`,
    ) ??
    blame(hasStraySlash, `has a '/'. Leave that out, or allow it with a where().`) ??
    blame(
      (value, index) => trimsTo(value, '') && (value || values[index + 1] || part.suffix),
      'is omitted or only slashes. Pass a value.',
    ) ??
    blame(
      (value, index) => isLost(value, index) && /[^\p{L}\d]/u.test(value),
      `has a separator. ${SET_WHERES}`,
    ) ??
    SET_WHERES;
  fail('unsafe-value', `route '${routeName}' would misread '${text}'. ${advice}`);
}
