// usage: node bench/weight/run.js [table.json]
// The gzipped bytes of a whole Vite build of a small app: the library, the routes and the calls.
import assert from 'node:assert/strict';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { build } from 'vite';
import ziggy from 'ziggy-js/vite';
import { createRouteTable } from '../speed/route-table.js';
import { APPS, drawApps } from './apps.js';

const json = process.argv[2] ? readFileSync(process.argv[2], 'utf8') : createRouteTable(605);
const root = mkdtempSync(join(tmpdir(), 'ziggy-weight-'));
writeFileSync(join(root, 'routes.json'), json);

const IMPORT = `import { route } from 'ziggy-js';`;
const SET_UPS = {
  'bundle and prune': { library: 'ziggy-js', start: IMPORT, options: { bundle: true, prune: true } },
  bundle: { library: 'ziggy-js', start: IMPORT, options: { bundle: true } },
  'ziggy-js 2.6.4': {
    library: 'ziggy-js-reference',
    start: `${IMPORT} import { Ziggy } from './ziggy.js'; globalThis.Ziggy = Ziggy;`,
  },
};

async function weigh({ library, start, options }, { linked, asked }) {
  const calls = [
    ...linked.map((name) => `route(${JSON.stringify(name)}, params)`),
    ...asked.map((name) => `route().current(${JSON.stringify(name)})`),
  ];
  writeFileSync(join(root, 'app.js'), [start, ...calls.map((call) => `console.log(${call});`)].join('\n'));

  const { output } = await build({
    root,
    configFile: false,
    logLevel: 'error',
    plugins: [
      ziggy({ source: 'routes.json', path: 'ziggy.js', sources: 'app.js', check: false, ...options }),
    ],
    resolve: { alias: { 'ziggy-js': fileURLToPath(import.meta.resolve(library)) } },
    build: { write: false, rollupOptions: { input: join(root, 'app.js') } },
  });
  assert.equal(output.length, 1);
  assert.match(output[0].code, /\buri\b["']?:["'`]/, 'The build has no routes.');
  return gzipSync(output[0].code).length;
}

const rows = {};
for (const [app, shape] of Object.entries(APPS)) {
  rows[app] = {};
  for (const [name, setUp] of Object.entries(SET_UPS)) {
    const sizes = [];
    for (const draw of drawApps(JSON.parse(json), shape)) sizes.push(await weigh(setUp, draw));
    sizes.sort((a, b) => a - b);
    rows[app][name] = `${sizes[sizes.length >> 1]} (largest ${sizes.at(-1)})`;
  }
}
rmSync(root, { recursive: true });
console.table(rows);
