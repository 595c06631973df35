// usage: node bench/check/speed.js [files ...]
// Times the whole `ziggy-js check` command on made-up apps, after making sure that it finds what was planted.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { createRouteTable } from '../speed/route-table.js';
import { flows, walk } from './flows.js';
import { linkTo, pages } from './pages.js';

const command = fileURLToPath(new URL('../../packages/ziggy-js/dist/cli.js', import.meta.url));
const printUsage = `data:text/javascript,process.on('exit', () => console.error(JSON.stringify(process.resourceUsage())))`;
const sizes = process.argv.length > 2 ? process.argv.slice(2).map(Number) : [1000, 10_000];
const config = JSON.parse(createRouteTable(605));
const names = Object.keys(config.routes);
const links = Object.entries(config.routes).map(([name, route]) => linkTo(name, route));
const hasTypo = (file) => file % 100 === 0;

/** Each kind of app gives the path and the text of a file, and how often a typo stands in it. */
const apps = {
  ...mapValues(pages, (page, language) => (file) => {
    const own = [0, 1, 2, 3, 4].map((offset) => links[(file * 5 + offset) % links.length]);
    if (hasTypo(file)) own[0] = `route('missing.${file}')`;
    return { path: `${file % 50}/Page${file}.${language}`, text: page(own), typos: 2 };
  }),
  ...mapValues(flows, (module) => (file, files) => {
    const name = hasTypo(file) ? `missing.${file}` : names[file % names.length];
    return { path: `module${file}.js`, text: module(file, files, name), typos: 1 };
  }),
};

function mapValues(object, change) {
  return Object.fromEntries(Object.entries(object).map(([key, value]) => [key, change(value, key)]));
}

function writeApp(root, fileAt, files) {
  let planted = 0;
  for (let file = 0; file < files; file++) {
    const { path, text, typos } = fileAt(file, files);
    mkdirSync(dirname(join(root, 'src', path)), { recursive: true });
    writeFileSync(join(root, 'src', path), text);
    if (hasTypo(file)) planted += typos;
  }
  writeFileSync(join(root, 'src/walk.js'), walk);
  writeFileSync(join(root, 'routes.json'), JSON.stringify(config));
  return planted;
}

function measure(fileAt, files) {
  const root = mkdtempSync(join(tmpdir(), 'ziggy-check-'));
  try {
    const planted = writeApp(root, fileAt, files);
    const args = ['--import', printUsage, command, 'check', '--routes=routes.json', '--format=json'];
    const start = performance.now();
    const { stdout, stderr } = spawnSync(process.execPath, args, { cwd: root, encoding: 'utf8' });
    const seconds = (performance.now() - start) / 1000;
    assert.deepEqual(
      JSON.parse(stdout).map(({ code }) => code),
      Array(planted).fill('unknown-route'),
    );
    return { seconds, ...JSON.parse(stderr.trim().split('\n').at(-1)) };
  } finally {
    rmSync(root, { recursive: true, force: true });
  }
}

const rows = Object.entries(apps)

  .flatMap(([app, fileAt]) => {
    const results = sizes.map((files) => ({ files, ...measure(fileAt, files) }));
    return results.map(({ files, seconds, userCPUTime, systemCPUTime, maxRSS }) => ({
      app,
      files,
      seconds: +seconds.toFixed(2),
      'times the first': +(seconds / results[0].seconds).toFixed(1),
      'CPU seconds': +((userCPUTime + systemCPUTime) / 1e6).toFixed(2),
      'peak memory MB': Math.round(maxRSS / 1024),
    }));
  });
console.table(rows);
