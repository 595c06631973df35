import { mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, sep } from 'node:path';

export const readJson = (path) => JSON.parse(readFileSync(path, 'utf8'));

export const writeJson = (path, value, indent = 2) =>
  writeFileSync(path, `${JSON.stringify(value, null, indent)}\n`);

export function inTemporaryDirectory(work) {
  // pnpm can point TMPDIR into node_modules, where a bundler takes sources for dependencies.
  const [parent] = tmpdir().split(`${sep}node_modules${sep}`);
  const directory = realpathSync(mkdtempSync(join(parent, 'ziggy-')));
  try {
    return work(directory);
  } finally {
    rmSync(directory, { recursive: true, force: true });
  }
}
