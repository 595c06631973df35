// A Laravel app outside the workspace, handled as its developer would.
import { spawn } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { test as base, expect } from '@playwright/test';
import { freePort, waitForOutput } from '../../tooling/servers.js';
import { errors } from '../laravel-app/errors.js';
import { publishInto, ROOT } from '../package/support/repository.js';
import { shellIn, userEnvironment } from '../package/support/shell.js';

export const readDocument = (name) => readFileSync(join(ROOT, name), 'utf8');

/** The commands of a document's shell block that installs the package. */
export function installCommands(name) {
  const blocks = readDocument(name).match(/(?<=^```sh\n).*?(?=^```)/gms);
  const block = blocks.find((text) => text.includes('ziggy:install'));
  return block.replace(/ +#.*/g, '').trim().split('\n');
}

export class App {
  #servers = [];

  constructor({ scratch, repository }, name) {
    this.repository = repository;
    this.path = join(scratch, name);
    mkdirSync(this.path);
    this.env = { ...userEnvironment(), COMPOSER_NO_INTERACTION: '1', INERTIA_SSR_ENABLED: 'false' };
    this.run = shellIn(this.path, this.env);
  }

  async create(version, ...packages) {
    const composer = (...args) => this.run('composer', ...args);
    await composer('create-project', `laravel/laravel:${version}`, '.', '--no-install', '--no-scripts');
    // A real app has a composer.lock, which makes each later command a partial update.
    await composer('config', 'lock', 'true');
    await composer('config', 'optimize-autoloader', 'false');
    // Old Laravel versions have advisories, over which a newer Composer would refuse them.
    this.edit('composer.json', '"config": {', '$& "audit": { "block-insecure": false },');
    await composer('run', 'post-root-package-install');
    await composer('require', '--no-audit', ...packages);
    await composer('run', 'post-create-project-cmd');
  }

  /** Runs the README's commands, and returns what the last one prints. */
  async switchFromZiggy() {
    let output;
    for (const command of installCommands('README.md')) {
      const url = pathToFileURL(this.repository);
      output = await this.run(...command.split(' ').map((word) => word.replace('<repository-url>', url)));
    }
    return output;
  }

  read(file) {
    return readFileSync(join(this.path, file), 'utf8');
  }

  write(file, text) {
    mkdirSync(dirname(join(this.path, file)), { recursive: true });
    writeFileSync(join(this.path, file), text);
  }

  edit(file, pattern, replacement) {
    expect(this.read(file)).toMatch(
      pattern instanceof RegExp ? pattern : new RegExp(pattern.replace(/\W/g, '\\$&')),
    );
    this.write(file, this.read(file).replace(pattern, replacement));
  }

  /** Returns the app's origin. */
  async serve({ ssr = false } = {}) {
    const env = ssr && {
      INERTIA_SSR_ENABLED: 'true',
      INERTIA_SSR_URL: `http://127.0.0.1:${await freePort()}`,
    };
    if (ssr) {
      const onLoopback = new URL('listen-on-loopback.js', import.meta.url).href;
      await this.#start(process.execPath, ['--import', onLoopback, 'bootstrap/ssr/ssr.js'], env);
    }

    const address = `127.0.0.1:${await freePort()}`;
    await this.#start('php', ['-d', 'opcache.enable_cli=1', '-S', address, '-t', 'public'], env);
    return `http://${address}`;
  }

  stopServers() {
    for (const server of this.#servers.splice(0)) server.kill();
  }

  async #start(program, args, env) {
    const server = spawn(program, args, { cwd: this.path, env: { ...this.env, ...env } });
    this.#servers.push(server);
    await waitForOutput(server, /started/);
  }
}

export const test = base.extend({
  errors,

  /** A folder for the apps, with a repository that has the release branch. */
  published: [
    // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern
    async ({}, use) => {
      const scratch = mkdtempSync(join(tmpdir(), 'ziggy-apps-'));
      await use({ scratch, ...(await publishInto(scratch)) });
      rmSync(scratch, { recursive: true, force: true });
    },
    { scope: 'worker', timeout: 300_000 },
  ],
});

export { expect };
