// usage: node bench/check/sizes.js [table.json]
// The gzipped size of a pruned app that links to some routes at random: the library, the routes and the calls.
import assert from 'node:assert/strict';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';
import { pruneRoutes, Sources } from '../../packages/check/dist/index.js';
import { createRouteTable } from '../speed/route-table.js';

const SAMPLES = 21;
const library = fileURLToPath(new URL('../../packages/ziggy-js/dist/index.js', import.meta.url));
const table = JSON.parse(process.argv[2] ? readFileSync(process.argv[2], 'utf8') : createRouteTable(605));
const names = Object.keys(table.routes);
const root = mkdtempSync(join(tmpdir(), 'ziggy-sizes-'));

let seed = 1;
const random = () => (seed = (seed * 48271) % 2147483647);
const pick = (count) =>
  names
    .map((name) => [random(), name])
    .sort(([a], [b]) => a - b)
    .slice(0, count)
    .map(([, name]) => name);

function gzippedSize(entry) {
  const options = { bundle: true, minify: true, format: 'esm', write: false, alias: { 'ziggy-js': library } };
  return gzipSync(buildSync({ ...options, entryPoints: [entry] }).outputFiles[0].contents).length;
}

async function measure(used) {
  const [app, routes] = [join(root, 'app.js'), join(root, 'ziggy.js')];
  const writeApp = (create) =>
    writeFileSync(
      app,
      `import { ${create} } from 'ziggy-js';
      import { Ziggy } from './ziggy.js';
      const route = ${create}(Ziggy);
      ${used.map((name) => `console.log(route(${JSON.stringify(name)}, params));`).join('\n')}`,
    );

  writeApp('createRoute');
  const pruned = pruneRoutes(await new Sources(root).read([app]), table, []).table;
  assert.deepEqual(Object.keys(pruned.routes).sort(), used.toSorted());
  writeFileSync(routes, `export const Ziggy = ${JSON.stringify({ ...pruned, pruned: true })};`);

  const createRoute = gzippedSize(app);
  writeApp('createUrl');
  return {
    'routes alone': gzippedSize(routes),
    'with createUrl': gzippedSize(app),
    'with createRoute': createRoute,
  };
}

const rows = [];
for (const count of [1, 10, 50, names.length]) {
  const samples = [];
  for (let sample = 0; sample < SAMPLES; sample++) samples.push(await measure(pick(count)));
  const median = (column) => samples.map((sizes) => sizes[column]).sort((a, b) => a - b)[(SAMPLES - 1) / 2];
  const kilobytes = Object.keys(samples[0]).map((column) => [column, +(median(column) / 1000).toFixed(1)]);
  rows.push({ 'routes in use': count, ...Object.fromEntries(kilobytes) });
}
rmSync(root, { recursive: true });
console.table(rows);
