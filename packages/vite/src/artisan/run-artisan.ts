import { exec, execFile, type ExecFileException } from 'node:child_process';
import { existsSync } from 'node:fs';
import { promisify, stripVTControlCharacters } from 'node:util';
import { Failure } from '../failure';
import type { Settings } from '../settings';
import { artisanArguments } from './arguments';

const maxQuoted = 4000;

// What this project's Laravel package and tightenco/ziggy print when they are done.
const confirmation = /^(?:Wrote |Unchanged: |Files generated!).*$/gm;

/** Resolves to anything else that the command printed, such as a warning about an unknown group. */
export async function runArtisan(command: readonly string[], settings: Settings): Promise<string> {
  const { cwd, timeout } = settings;
  if (!existsSync(cwd)) throw new Failure(`The directory ${cwd} does not exist. Check the \`cwd\` option.`);

  const [program = '', ...leading] = command;
  const executable = await locate(program, settings);
  // A quiet Composer or artisan that started Vite would otherwise pass its silence on.
  const env = { ...process.env, SHELL_VERBOSITY: '0' };
  const options = { cwd, env, timeout, killSignal: 'SIGKILL', windowsHide: true } as const;

  return new Promise((resolve, reject) => {
    const args = [...leading, ...artisanArguments(settings)];
    const child = execFile(executable, args, options, (error, stdout, stderr) => {
      const output = stripVTControlCharacters(`${stdout}\n${stderr}`).trim();
      const remarks = output.replace(confirmation, '').trim();
      // PHP exits with 0 after a `die()` in a route file.
      const stoppedEarly = command.at(-1) === 'ziggy:generate' && remarks === output;
      if (!error && !stoppedEarly) return resolve(remarks.slice(0, maxQuoted));

      const cause = explain(error, settings) + hint(output);
      reject(new Failure(`\`${command.join(' ')}\` ${cause}\n\n${output.slice(0, maxQuoted)}`.trim()));
    });
    child.stdin?.end();
  });
}

/**
 * Herd for Windows puts a php.bat on the PATH, and only a shell can start that. So a shell is asked
 * one fixed question, and the user's arguments go straight to the php.exe that it names.
 */
async function locate(program: string, { cwd, timeout }: Settings): Promise<string> {
  if (process.platform !== 'win32') return program;
  if (/\.(bat|cmd)$/i.test(program)) {
    throw new Failure(
      `Only a shell can run ${program}. Name the .exe that it starts in the \`command\` option.`,
    );
  }
  if (program !== 'php') return program;
  const answer = await promisify(exec)('php -r "echo PHP_EOL, PHP_BINARY;"', { cwd, timeout }).catch(
    () => {},
  );
  const binary = answer?.stdout.trim().split(/\r?\n/).at(-1);
  return binary && existsSync(binary) ? binary : program;
}

function explain(error: ExecFileException | null, { cwd, timeout }: Settings): string {
  if (error?.code === 'ERR_CHILD_PROCESS_STDIO_MAXBUFFER') return 'printed more than 1 MB and was stopped.';
  if (error?.killed)
    return `did not finish within ${timeout} ms. Raise the \`timeout\` option if it needs longer.`;
  if (!error) return 'ended before it wrote the files. Look for an `exit` or `die` in the app.';
  if (error.signal) return `was ended by ${error.signal}.`;
  if (typeof error.code === 'number') return `exited with code ${error.code} in ${cwd}.`;
  return (
    `could not start in ${cwd} (${error.code}). ` +
    'Set the `command` option to a program that runs here, or `source` to a JSON endpoint or file.'
  );
}

function hint(output: string): string {
  if (output.includes('Could not open input file'))
    return " Set the `cwd` option to the Laravel app's directory.";
  if (output.includes('"ziggy" namespace')) return " Install Ziggy's Laravel package with Composer.";
  return '';
}
