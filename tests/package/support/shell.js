import { execFile, execFileSync } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, mkdtempSync, readFileSync, renameSync, rmSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { promisify } from 'node:util';

const MANAGERS = join(import.meta.dirname, '../managers');

// A user's shell has none of the variables and programs that the package manager running this test has added.
const inherited = Object.entries(process.env).filter(
  ([key]) => !/^(npm_(?!config_(registry|cache|userconfig))|NODE_PATH$|NODE_ENV$)/.test(key),
);

/** The directory with yarn and bun, which are fetched on first use. Two suites may ask at once. */
function installManagers() {
  const { bun, yarn } = JSON.parse(readFileSync(join(MANAGERS, 'package.json'), 'utf8')).dependencies;
  const cache = join(MANAGERS, 'node_modules');
  const directory = join(cache, `bun-${bun}-yarn-${yarn}`);

  if (!existsSync(directory)) {
    mkdirSync(cache, { recursive: true });
    const draft = mkdtempSync(join(cache, 'draft-'));
    try {
      cpSync(join(MANAGERS, 'package.json'), join(draft, 'package.json'));
      execFileSync('npm', ['install'], { cwd: draft, env: userEnvironment(), stdio: 'pipe' });
      renameSync(draft, directory);
    } catch (error) {
      if (!existsSync(directory)) throw error;
    } finally {
      rmSync(draft, { recursive: true, force: true });
    }
  }
  return join(directory, 'node_modules/.bin');
}

export const userEnvironment = () => ({
  ...Object.fromEntries(inherited),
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
    PATH: installManagers() + delimiter + env.PATH,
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
