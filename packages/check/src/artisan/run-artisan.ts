import { exec, execFile, type ExecFileException } from 'node:child_process';
import { existsSync } from 'node:fs';
import { promisify, stripVTControlCharacters } from 'node:util';
import { Failure } from '../failure';

export interface ArtisanRun {
  /** The program and its first arguments. */
  command: readonly string[];
  args: readonly string[];
  cwd: string;
  timeout: number;
  /** What to tell the user about each kind of failure, in the terms of the caller's options. */
  advice: { cannotStart: string; wrongDirectory: string; tooSlow: string };
}

/** The program is not there, as on a machine without PHP. */
export class CannotStart extends Failure {}

const maxQuoted = 4000;

// What this project's Laravel package and tightenco/ziggy print when they are done.
const confirmation = /^(?:Wrote |Unchanged: |Files generated!).*$/gm;

/** Resolves to anything else that the command printed, such as a warning about an unknown group. */
export async function runArtisan(run: ArtisanRun): Promise<string> {
  const { command, args, cwd, timeout, advice } = run;
  if (!existsSync(cwd)) throw new Failure(`The directory ${cwd} does not exist. ${advice.wrongDirectory}`);

  const [program = '', ...leading] = command;
  const executable = await locate(program, run);
  // A quiet Composer or artisan that started Vite would otherwise pass its silence on.
  const env = { ...process.env, SHELL_VERBOSITY: '0' };
  const options = { cwd, env, timeout, killSignal: 'SIGKILL', windowsHide: true } as const;

  return new Promise((resolve, reject) => {
    const child = execFile(executable, [...leading, ...args], options, (error, stdout, stderr) => {
      const output = stripVTControlCharacters(`${stdout}\n${stderr}`).trim();
      const remarks = output.replace(confirmation, '').trim();
      // PHP exits with 0 after a `die()` in a route file.
      const stoppedEarly = command.at(-1) === 'ziggy:generate' && remarks === output;
      if (!error && !stoppedEarly) return resolve(remarks.slice(0, maxQuoted));

      const cause = explain(error, run) + hint(output, run);
      const Kind = error?.syscall?.startsWith('spawn') ? CannotStart : Failure;
      reject(new Kind(`\`${command.join(' ')}\` ${cause}\n\n${output.slice(0, maxQuoted)}`.trim()));
    });
    child.stdin?.end();
  });
}

/**
 * Herd for Windows puts a php.bat on the PATH, and only a shell can start that. So a shell is asked
 * one fixed question, and the user's arguments go straight to the php.exe that it names.
 */
async function locate(program: string, { cwd, timeout }: ArtisanRun): Promise<string> {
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

function explain(error: ExecFileException | null, { cwd, timeout, advice }: ArtisanRun): string {
  if (error?.code === 'ERR_CHILD_PROCESS_STDIO_MAXBUFFER') return 'printed more than 1 MB and was stopped.';
  if (error?.killed) return `did not finish within ${timeout} ms. ${advice.tooSlow}`;
  if (!error) return 'ended before it wrote the files. Look for an `exit` or `die` in the app.';
  if (error.signal) return `was ended by ${error.signal}.`;
  if (typeof error.code === 'number') return `exited with code ${error.code} in ${cwd}.`;
  return `could not start in ${cwd} (${error.code}). ${advice.cannotStart}`;
}

function hint(output: string, { advice }: ArtisanRun): string {
  if (output.includes('Could not open input file')) return ` ${advice.wrongDirectory}`;
  if (output.includes('"ziggy" namespace')) return " Install Ziggy's Laravel package with Composer.";
  return '';
}
