import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';

/** Runs one of this folder's PHP scripts, which read and write JSON. */
export const askPhp = (script, questions) =>
  JSON.parse(
    execFileSync(
      'php',
      [
        '-d',
        'memory_limit=-1',
        '-d',
        'display_errors=stderr',
        fileURLToPath(new URL(script, import.meta.url)),
      ],
      {
        input: JSON.stringify(questions),
        maxBuffer: Infinity,
      },
    ),
  );

/** An error's code and message in place of the result. Any error but a ZiggyError fails the test. */
export function outcome(action) {
  try {
    return action();
  } catch (error) {
    if (error.name !== 'ZiggyError') throw error;
    return { code: error.code, message: error.message };
  }
}
