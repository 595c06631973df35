import { parseArgs } from 'node:util';
import { splitCommand } from '../artisan/split-command';
import { Failure, messageOf } from '../failure';

export const usage = `Usage: ziggy-js check [paths…] [options]

Finds calls of route() that cannot work. Run it in the Laravel app's directory.

  paths              Files and folders to read. Default: the app's sources
  --routes FILE      JSON or a generated routes file. May be repeated. Default: ask artisan
  --command COMMAND  Default: "php artisan ziggy:generate"
  --defaults NAMES   Parameters that URL::defaults fills at run time, as in "team,locale"
  --format FORMAT    text (the default) or json
  --verbose          List each call that is not checked, with its reason
  -v, --version
  -h, --help

A comment with the word ziggy-ignore silences its line, or the next if it stands alone.
Exits with 1 if it finds an error, and with 2 if it cannot run or checks none of the calls.`;

export interface Arguments {
  paths: string[];
  routes: string[];
  command: string[];
  defaults: string[];
  format: 'text' | 'json';
  verbose: boolean;
}

export function readArguments(args: string[]): Arguments | 'help' | 'version' {
  const { values, positionals } = parse(args);
  const [task, ...paths] = positionals;
  const { routes = [], defaults = [], format = 'text', command = 'php artisan ziggy:generate' } = values;

  if (values.help) return 'help';
  if (values.version) return 'version';
  if (task !== 'check')
    throw new Failure(`${task ? `There is no command '${task}'.` : 'Name a command.'}\n\n${usage}`);
  if (format !== 'text' && format !== 'json')
    throw new Failure(`--format must be text or json, not '${format}'.`);
  if (!command.trim()) throw new Failure('--command is empty. Give a program and its arguments.');
  if (values.command && values.routes)
    throw new Failure('--routes takes the place of --command. Give one of them.');
  return {
    paths,
    routes,
    command: splitCommand(command),
    defaults: defaults.flatMap((names) => names.split(',')).map((name) => name.trim()),
    format,
    verbose: !!values.verbose,
  };
}

function parse(args: string[]) {
  try {
    return parseArgs({
      args,
      allowPositionals: true,
      options: {
        routes: { type: 'string', multiple: true },
        command: { type: 'string' },
        defaults: { type: 'string', multiple: true },
        format: { type: 'string' },
        verbose: { type: 'boolean' },
        version: { type: 'boolean', short: 'v' },
        help: { type: 'boolean', short: 'h' },
      },
    });
  } catch (error) {
    throw new Failure(`${messageOf(error).split('. ')[0]}.\n\n${usage}`);
  }
}
