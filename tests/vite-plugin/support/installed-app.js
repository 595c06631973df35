import { cpSync, mkdirSync, mkdtempSync, realpathSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { test as base } from '@playwright/test';
import * as newestVite from 'vite';
import ziggy from 'ziggy-js/vite';

const MODULES = join(import.meta.dirname, '../node_modules');
const LINKED = ['@sveltejs', 'jsdom', 'react', 'react-dom', 'svelte', 'vite', 'vitest', 'vue'];

const get = (uri, rest) => ({ uri, methods: ['GET', 'HEAD'], ...rest });

export const TABLE = {
  url: 'http://localhost:8000',
  port: 8000,
  defaults: {},
  routes: {
    home: get('/'),
    'posts.index': get('posts'),
    'posts.show': get('posts/{post}', { parameters: ['post'], wheres: { post: '[0-9]+' } }),
    'team.home': get('team', { domain: '{team}.app.test', parameters: ['team'] }),
    admin: get('admin'),
  },
  encoding: 'strict',
};

export const INDEX_HTML =
  '<link rel="icon" href="data:,"><main></main><script type="module" src="/main.js"></script>';

/** An app with a copy of the built library in node_modules, where Vite treats it as a dependency and not as source. */
function createApp(files, stops) {
  const root = realpathSync(mkdtempSync(join(tmpdir(), 'ziggy-app-')));
  stops.push(() => rmSync(root, { recursive: true, force: true }));
  for (const file of ['package.json', 'dist'])
    cpSync(join(MODULES, 'ziggy-js', file), join(root, 'node_modules/ziggy-js', file), { recursive: true });
  for (const name of LINKED) symlinkSync(realpathSync(join(MODULES, name)), join(root, 'node_modules', name));

  const logs = [];
  const log = (message) => void logs.push(message);
  const configure = (options, { plugins = [], ...config }) => ({
    root,
    configFile: false,
    logLevel: 'warn',
    customLogger: { ...newestVite.createLogger('silent'), info: log, warn: log, error: log },
    plugins: [ziggy({ source: 'routes.json', path: 'src/ziggy.js', ...options }), ...plugins],
    server: { host: '127.0.0.1', port: 0 },
    preview: { host: '127.0.0.1', port: 0 },
    ...config,
  });
  let builds = 0;

  const app = {
    root,
    logs,
    vite: newestVite,
    write(path, content) {
      mkdirSync(dirname(join(root, path)), { recursive: true });
      writeFileSync(join(root, path), content);
    },
    /** Resolves to all the code of the build. */
    async build(options, config = {}) {
      const { output } = await app.vite.build(configure(options, config));
      return output.map((file) => file.code ?? file.source).join('\n');
    },
    /** Builds a module for Node, and imports it. */
    async buildForServer(entry, options, config = {}) {
      const outDir = join(root, `node_modules/.servers/${builds++}`);
      const rollupOptions = { output: { entryFileNames: 'entry.mjs' } };
      await app.build(options, { ...config, build: { ssr: entry, outDir, rollupOptions } });
      return import(pathToFileURL(join(outDir, 'entry.mjs')));
    },
    async preview() {
      const server = await app.vite.preview(configure({}, {}));
      stops.push(() => server.close());
      return server.resolvedUrls.local[0];
    },
    async serve(options, config = {}) {
      const server = await app.vite.createServer(configure(options, config));
      stops.push(() => server.close());
      await server.listen();
      return server;
    },
  };

  const defaults = {
    'package.json': '{ "type": "module" }',
    'routes.json': JSON.stringify(TABLE),
    'index.html': INDEX_HTML,
  };
  for (const [path, content] of Object.entries({ ...defaults, ...files })) app.write(path, content);
  return app;
}

export const test = base.extend({
  // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
  createApp: async ({}, use) => {
    const stops = [];
    await use((files) => createApp(files, stops));
    for (const stop of stops.reverse()) await stop();
  },
});
