import {
  checkedNothing,
  isError,
  pathFrom,
  placeOf,
  REASONS,
  SEVERITIES,
  type Finding,
  type Report,
} from './finding';

const FRAME_WIDTH = 120;

export const count = (number: number, noun: string): string =>
  `${number.toLocaleString('en-US')} ${noun}${number === 1 ? '' : 's'}`;

/** Control characters in a source file must not reach the terminal. */
const printable = (text: string): string => text.replace(/[^\P{Cc}\t]/gu, ' ');

export function formatJson({ findings }: Report, root: string): string {
  const rows = findings.map((finding) => ({
    file: pathFrom(root, finding.source.file),
    ...finding.source.lines.locate(finding.offset),
    code: finding.code,
    message: messageOf(finding, root),
  }));
  return JSON.stringify(rows, null, 2);
}

export function formatReport(report: Report, root: string, verbose = false): string {
  return [
    ...report.findings.map((finding) => formatFinding(finding, root)),
    formatSummary(report, root, verbose),
  ].join('\n');
}

function messageOf({ message, reaches }: Finding, root: string): string {
  return reaches ? `${message} It reaches ${reaches.action}() at ${placeOf(reaches, root)}.` : message;
}

function formatFinding(finding: Finding, root: string): string {
  const { code } = finding;
  return `${printable(`${placeOf(finding, root)} ${SEVERITIES[code]} ${code}: ${messageOf(finding, root)}`)}\n${frame(finding)}\n`;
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

export function formatCounts({ findings, files, checked, unchecked }: Report): string {
  const errors = findings.filter(isError).length;
  const skipped = Object.entries(REASONS).flatMap(([key, text]) => {
    const { length } = unchecked.filter(({ reason }) => reason === key);
    return length > 0 ? `${count(length, 'call')} ${text}` : [];
  });
  return (
    `${count(errors, 'error')} and ${count(findings.length - errors, 'warning')}. ` +
    `Checked ${count(checked, 'call')} in ${count(files, 'file')}.` +
    (skipped.length > 0 ? ` Not checked: ${skipped.join(', ')}.` : '')
  );
}

/** With `verbose`, it lists each call that is not checked. */
export function formatSummary(report: Report, root: string, verbose: boolean): string {
  const { findings, unchecked, replacedGlobal } = report;
  const lines = [
    ...(verbose
      ? unchecked.map((call) => `${placeOf(call, root)} not checked: a call ${REASONS[call.reason]}`)
      : []),
    findings.some(isError) &&
      'If a route exists after all, put a comment with the word ziggy-ignore on that line, or alone on the line above.',
    formatCounts(report),
    replacedGlobal &&
      `${placeOf(replacedGlobal, root)} replaces the global route(), so its ${replacedGlobal.checksNames ? 'parameters' : 'calls'} are not checked.`,
    checkedNothing(report) &&
      `Nothing was checked, although the sources call route(), as at ${placeOf(unchecked[0]!, root)}.` +
        (verbose ? '' : ' `ziggy-js check --verbose` lists each call with its reason.'),
  ];
  return lines.flatMap((line) => (line ? printable(line) : [])).join('\n');
}
