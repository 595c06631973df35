import { execFileSync } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, mkdtempSync, readFileSync, renameSync, rmSync } from 'node:fs';
import { join } from 'node:path';

/** The environment of a user's shell, without what the package manager running this test has added. */
export const inheritedEnvironment = Object.fromEntries(
  Object.entries(process.env).filter(
    ([key]) => !/^(npm_(?!config_(registry|cache|userconfig))|NODE_PATH$|NODE_ENV$)/.test(key),
  ),
);

/**
 * Installs the exact versions in a folder's package.json on first use, and returns their node_modules. Two suites
 * may ask at once.
 */
export function installOutsideWorkspace(folder) {
  const { dependencies } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  const cache = join(folder, 'node_modules');
  const directory = join(
    cache,
    Object.entries(dependencies)
      .flat()
      .join('-')
      .replace(/[^\w.]+/g, '-'),
  );

  if (!existsSync(directory)) {
    mkdirSync(cache, { recursive: true });
    const draft = mkdtempSync(join(cache, 'draft-'));
    try {
      cpSync(join(folder, 'package.json'), join(draft, 'package.json'));
      const options = { cwd: draft, env: inheritedEnvironment, stdio: 'pipe' };
      execFileSync('npm', ['install', '--no-audit', '--no-fund', '--prefer-offline'], options);
      renameSync(draft, directory);
    } catch (error) {
      if (!existsSync(directory)) throw error;
    } finally {
      rmSync(draft, { recursive: true, force: true });
    }
  }
  return join(directory, 'node_modules');
}
