import { isError, pathFrom, placeOf, SEVERITIES, type Finding, type Report } from './finding';

const FRAME_WIDTH = 120;

export const count = (number: number, noun: string): string =>
  `${number.toLocaleString('en-US')} ${noun}${number === 1 ? '' : 's'}`;

/** Control characters in a source file must not reach the terminal. */
const printable = (text: string): string => text.replace(/[^\P{Cc}\t]/gu, ' ');

export function formatJson({ findings }: Report, root: string): string {
  const rows = findings.map(({ source, offset, code, message }) => ({
    file: pathFrom(root, source.file),
    ...source.lines.locate(offset),
    code,
    message,
  }));
  return JSON.stringify(rows, null, 2);
}

export function formatFinding(finding: Finding, root: string): string {
  const { code, message } = finding;
  return `${printable(`${placeOf(finding, root)} ${SEVERITIES[code]} ${code}: ${message}`)}\n${frame(finding)}\n`;
}

/** The line and its neighbours, cut to a window around the column. */
function frame({ source: { lines }, offset }: Finding): string {
  const { line, column } = lines.locate(offset);
  const from = column > FRAME_WIDTH - 20 ? column - FRAME_WIDTH / 2 : 0;
  const width = String(line + 1).length;
  const row = (label: string, text: string): string => `${label.padStart(width + 4)} | ${text}`.trimEnd();

  return [line - 1, line, line + 1]
    .flatMap((number) => {
      const text = printable(lines.at(number)?.slice(from, from + FRAME_WIDTH) ?? '');
      if (number !== line) return text.trim() ? row(String(number), text) : [];
      const indent = text.slice(0, column - 1 - from).replace(/[^\t]/g, ' ');
      return [row(`> ${number}`, text), row('', `${indent}^`)];
    })
    .join('\n');
}

export function formatSummary(
  { findings, files, checked, unknown, replacedGlobal }: Report,
  root: string,
): string {
  const errors = findings.filter(isError).length;
  const sentences = [
    `${count(errors, 'error')} and ${count(findings.length - errors, 'warning')}.`,
    `Checked ${count(checked, 'call')} in ${count(files, 'file')}.`,
  ];
  if (unknown > 0)
    sentences.push(`Not checked: ${count(unknown, 'call')} with a name that is only known at run time.`);
  if (replacedGlobal) {
    const skipped = replacedGlobal.checksNames ? 'parameters' : 'calls';
    sentences.push(
      `\n${placeOf(replacedGlobal, root)} replaces the global route(), so its ${skipped} are not checked.`,
    );
  }
  return sentences.join(' ').replace(' \n', '\n');
}
