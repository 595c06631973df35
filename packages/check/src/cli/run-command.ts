import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { freshRoutes } from '../artisan/fresh-routes';
import { Failure } from '../failure';
import { readLaravelHints } from '../laravel/hints';
import { readPhpFiles } from '../laravel/php-files';
import { defaultSources, isCode } from '../project/find-sources';
import { Sources, type Source } from '../project/sources';
import { checkSources } from '../report/check-sources';
import { checkedNothing, isError } from '../report/finding';
import { formatJson, formatReport, formatSummary } from '../report/format-report';
import { readRoutesFiles } from '../routes/read-routes-file';
import { readArguments, usage, type Arguments } from './read-arguments';

export type Terminal = Pick<Console, 'log' | 'error'>;

/** Runs `ziggy-js` with these arguments, and resolves to its exit code. */
export async function runCommand(
  args: string[],
  cwd: string,
  terminal: Terminal,
  version: string,
): Promise<number> {
  try {
    const options = readArguments(args);
    if (typeof options !== 'string') return await check(options, cwd, terminal);
    terminal.log(options === 'help' ? usage : version);
    return 0;
  } catch (error) {
    terminal.error(error instanceof Failure ? error.message : error);
    return 2;
  }
}

async function check(options: Arguments, cwd: string, terminal: Terminal): Promise<number> {
  const missing = options.paths.find((path) => !existsSync(resolve(cwd, path)));
  if (missing !== undefined) throw new Failure(`There is no file or folder '${missing}' in ${cwd}.`);

  const { table, remarks } = options.routes.length
    ? { table: await readRoutesFiles(options.routes, cwd), remarks: '' }
    : await freshRoutes(options.command, cwd);
  if (remarks) terminal.error(remarks);

  const hints = readLaravelHints(cwd, readPhpFiles(cwd), options.defaults);
  const report = checkSources(await readSources(options.paths, cwd), table, hints);
  if (options.format === 'json') {
    terminal.log(formatJson(report, cwd));
    terminal.error(formatSummary(report, cwd, options.verbose));
  } else {
    terminal.log(formatReport(report, cwd, options.verbose));
  }
  if (checkedNothing(report)) return 2;
  return report.findings.some(isError) ? 1 : 0;
}

async function readSources(paths: string[], cwd: string): Promise<Source[]> {
  const given = paths.map((path) => resolve(cwd, path));
  const sources = await new Sources(cwd).read(given.length > 0 ? given : defaultSources(cwd));
  if (sources.some(({ file }) => isCode(file))) return sources;
  throw new Failure(
    `Found no JavaScript, TypeScript, Vue or Svelte file in ${paths.join(', ') || cwd}. Name the folders to check.`,
  );
}
