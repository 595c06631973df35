import { execFile, execFileSync } from 'node:child_process';
import { delimiter, join } from 'node:path';
import { promisify } from 'node:util';
import { inheritedEnvironment, installOutsideWorkspace } from '../../../tooling/outside-workspace.js';

const MANAGERS = join(import.meta.dirname, '../managers');

export const userEnvironment = () => ({
  ...inheritedEnvironment,
  NO_COLOR: '1',
  npm_config_audit: 'false',
  npm_config_fund: 'false',
  npm_config_prefer_offline: 'true',
  npm_config_update_notifier: 'false',
});

/** Adds yarn and bun, on npm's registry. They and pnpm keep what they fetch in `cache`. */
export function environmentWithManagers(cache) {
  const env = userEnvironment();
  const registry = execFileSync('npm', ['config', 'get', 'registry'], { env, encoding: 'utf8' }).trim();
  return {
    ...env,
    PATH: join(installOutsideWorkspace(MANAGERS), '.bin') + delimiter + env.PATH,
    YARN_REGISTRY: registry,
    YARN_CACHE_FOLDER: join(cache, 'yarn'),
    YARN_DISABLE_SELF_UPDATE_CHECK: 'true',
    BUN_CONFIG_REGISTRY: registry,
    BUN_INSTALL_CACHE_DIR: join(cache, 'bun'),
    DO_NOT_TRACK: '1',
    npm_config_store_dir: join(cache, 'pnpm'),
  };
}

/** A function that runs a program in `cwd` and returns its output. A failure throws, with all that it printed. */
export const shellIn =
  (cwd, env = userEnvironment()) =>
  async (program, ...args) => {
    try {
      return (await promisify(execFile)(program, args, { cwd, env, maxBuffer: 2 ** 26 })).stdout.trim();
    } catch (error) {
      throw new Error(`${error.message}\n${error.stdout}`, { cause: error });
    }
  };
