import { capture } from '../template/capture';
import type { Part } from '../template/template';

/** A sentence on why Laravel would not read `values` back from `text`. */
export function explainLoss(part: Part, text: string, values: string[]): string {
  const received = capture(part, text, true);

  const causes: [isCause: (value: string, index: number) => unknown, reason: string][] = [
    [(value) => /(^|\/)\.\.?(\/|$)/.test(value), `makes a '.' or '..' segment, which browsers remove`],
    [
      (value, index) => value.includes('/') && !part.parameters[index]!.where,
      `has a '/', which needs a where() that allows it`,
    ],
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
