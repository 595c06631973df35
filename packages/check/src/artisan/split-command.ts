import { Failure } from '../failure';

/** Splits at spaces outside quotes. A backslash stays as it is, for Windows paths. */
export function splitCommand(command: string): string[] {
  const quoted = /"([^"]*)"|'([^']*)'/g;
  if (/["']/.test(command.replace(quoted, ''))) {
    throw new Failure('The `command` option has an unclosed quote. Close it, or give the command as a list.');
  }
  const words = command.match(/(?:"[^"]*"|'[^']*'|[^\s"'])+/g) ?? [];
  return words.map((word) => word.replace(quoted, '$1$2'));
}
