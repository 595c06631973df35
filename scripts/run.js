import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('..', import.meta.url));

export function fail(message) {
  console.error(message);
  process.exit(1);
}

export function exitOnError(work) {
  try {
    work();
  } catch (error) {
    fail(error.message);
  }
}

/** Runs a program from the repository's root, or from `cwd`. True if it succeeded. */
export function run(program, args, options) {
  // On Windows npm, pnpm and Composer are batch files, which only a shell starts.
  const shell = process.platform === 'win32' && program !== process.execPath;
  const { status, error } = spawnSync(program, args, { cwd: root, stdio: 'inherit', shell, ...options });
  if (error) console.error(`Could not run ${program}: ${error.message}`);
  return status === 0;
}

export function runOrExit(program, args, options) {
  if (!run(program, args, options)) process.exit(1);
}

/** The environment with the pinned pnpm on the PATH. npm fetches it on first use. */
export function withPnpm() {
  const { packageManager } = JSON.parse(readFileSync(new URL('../package.json', import.meta.url), 'utf8'));
  const { status, stdout } = spawnSync(
    `npm exec --yes --package=${packageManager} -- node -p process.env.PATH`,
    {
      cwd: root,
      shell: true,
      encoding: 'utf8',
      stdio: ['ignore', 'pipe', 'inherit'],
    },
  );
  if (status !== 0) fail(`Could not fetch ${packageManager}. Check that npm can reach its registry.`);
  return { ...process.env, PATH: stdout.trim().split('\n').pop(), TURBO_TELEMETRY_DISABLED: '1' };
}
