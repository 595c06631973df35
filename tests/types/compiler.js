import { execFile } from 'node:child_process';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { compilers } from './compilers/install.js';

const require = createRequire(import.meta.url);

export const inPackage = (...path) => join(import.meta.dirname, ...path);

/** Runs a Node program from an installed package, and gives back its exit code and all that it printed. */
export function run(name, bin, ...args) {
  const script = join(require.resolve(`${name}/package.json`), '..', bin);
  return new Promise((resolve) => {
    execFile(
      process.execPath,
      [script, ...args],
      { cwd: import.meta.dirname, maxBuffer: Infinity },
      (error, stdout, stderr) =>
        resolve({ code: error ? (error.code ?? error.signal) : 0, output: stdout + stderr }),
    );
  });
}

export const tsc = (project, ...args) => run('typescript', 'bin/tsc', '--project', project, ...args);

export const tsc7 = (project, ...args) =>
  run(join(compilers(), 'typescript'), 'bin/tsc', '--project', project, ...args);

export const CLEAN = { code: 0, output: '' };
