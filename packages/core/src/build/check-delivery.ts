import { fail } from '../error';
import { capture } from '../template/capture';
import type { Part } from '../template/get-template';

/** For `encoding: 'strict'`: throws unless Laravel will read exactly `values` back from `text`. */
export function checkDelivery(name: string, part: Part, text: string, values: string[]): void {
  const received = capture(part, text, values.includes(''));
  const hasDotSegment = /\/\.\.?(\/|$)/.test(text);

  const index = values.findIndex((value, at) =>
    hasDotSegment
      ? /(^|\/)\.\.?(\/|$)/.test(value)
      : received
        ? received[at] !== value
        : received === null && !part.parameters[at]!.where && /^$|[^\p{L}\d]/u.test(value),
  );
  if (index < 0 && received !== null) return;

  const at = Math.max(index, 0);
  const value = values[at]!;
  const reason = hasDotSegment
    ? `browsers remove '.' and '..' segments`
    : value.includes('/')
      ? `'/' needs a where() that allows it, and is lost at either end`
      : 'a separator or an omitted value would move text into another parameter';
  fail(
    'unsafe-value',
    `'${part.parameters[at]!.name}' parameter '${value}' would not reach route '${name}' unchanged: ${reason}. Pass it in the query.`,
  );
}
