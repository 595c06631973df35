import { once } from 'node:events';
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  realpathSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { createServer as createHttpServer } from 'node:http';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { build, createLogger, createServer } from 'vite';
import { onTestFinished } from 'vitest';
import ziggy from '../../src/index';

export const command = [process.execPath, fileURLToPath(new URL('stand-in-command.js', import.meta.url))];
export const routesFile = 'resources/js/ziggy.js';
export const typesFile = 'resources/js/ziggy.d.ts';

export function table(...names) {
  const routes = Object.fromEntries(names.map((name) => [name, { uri: name, methods: ['GET', 'HEAD'] }]));
  return JSON.stringify({ url: 'https://app.test', port: null, defaults: {}, routes });
}

/** A Vite project in a temporary directory, removed when the test ends. */
export function createProject(files = {}) {
  const root = realpathSync(mkdtempSync(join(tmpdir(), 'ziggy vite (é) ')));
  onTestFinished(() => rmSync(root, { recursive: true, force: true }));

  const logs = [];
  const log = (message) => void logs.push(message);
  const configure = (options, config) => ({
    root,
    configFile: false,
    logLevel: 'silent',
    customLogger: { ...createLogger('silent'), info: log, warn: log, error: log },
    plugins: [ziggy(options)],
    build: { rollupOptions: { input: join(root, 'main.js') } },
    server: { host: '127.0.0.1', port: 0 },
    preview: { host: '127.0.0.1', port: 0 },
    ...config,
  });

  const project = {
    root,
    logs,
    configure,
    has: (path) => existsSync(join(root, path)),
    read: (path) => readFileSync(join(root, path), 'utf8'),
    write(path, content) {
      mkdirSync(dirname(join(root, path)), { recursive: true });
      writeFileSync(join(root, path), content);
    },
    /** Each run of the stand-in command: its arguments, then `'end'`. */
    events: () =>
      project.has('runs.log')
        ? project
            .read('runs.log')
            .trim()
            .split('\n')
            .map((line) => JSON.parse(line))
        : [],
    finishedRuns: () => project.events().filter((event) => event === 'end').length,
    build: (options, config) => build(configure(options, config)),
    async serve(options, config) {
      const server = await createServer(configure(options, config));
      onTestFinished(() => server.close());
      await server.listen();
      // The watcher has no event for the end of a scan that `add` starts.
      await setTimeout(300);
      return server;
    },
  };

  const defaults = { 'main.js': 'console.log(1);', 'routes/web.php': '{}' };
  for (const [path, content] of Object.entries({ ...defaults, ...files })) project.write(path, content);
  return project;
}

export async function createEndpoint(handler) {
  const server = createHttpServer(handler).listen(0, '127.0.0.1');
  await once(server, 'listening');
  const close = () => new Promise((resolve) => server.close(resolve).closeAllConnections());
  onTestFinished(close);
  return { url: `http://127.0.0.1:${server.address().port}/ziggy`, close };
}
