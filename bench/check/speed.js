// usage: node bench/check/speed.js [files ...]
// Times the whole `ziggy-js check` command on made-up apps, after making sure that it finds what was planted.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { createRouteTable } from '../speed/route-table.js';
import { linkTo, pages } from './pages.js';

const command = fileURLToPath(new URL('../../packages/ziggy-js/dist/cli.js', import.meta.url));
const printPeakMemory = `data:text/javascript,process.on('exit', () => console.error(process.resourceUsage().maxRSS))`;
const sizes = process.argv.length > 2 ? process.argv.slice(2).map(Number) : [1000, 10_000];
const config = JSON.parse(createRouteTable(605));
const links = Object.entries(config.routes).map(([name, route]) => linkTo(name, route));

function writeApp(root, language, files) {
  let bytes = 0;
  for (let file = 0; file < files; file++) {
    const own = [0, 1, 2, 3, 4].map((offset) => links[(file * 5 + offset) % links.length]);
    if (file % 100 === 0) own[0] = `route('missing.${file}')`;
    const text = pages[language](own);
    const folder = join(root, 'src', String(file % 50));
    mkdirSync(folder, { recursive: true });
    writeFileSync(join(folder, `Page${file}.${language}`), text);
    bytes += text.length;
  }
  writeFileSync(join(root, 'routes.json'), JSON.stringify(config));
  return bytes;
}

function measure(language, files) {
  const root = mkdtempSync(join(tmpdir(), 'ziggy-check-'));
  try {
    const bytes = writeApp(root, language, files);
    const args = ['--import', printPeakMemory, command, 'check', '--routes=routes.json', '--format=json'];
    const start = performance.now();
    const { stdout, stderr } = spawnSync(process.execPath, args, { cwd: root, encoding: 'utf8' });
    const seconds = (performance.now() - start) / 1000;
    // Each link stands once in the script and once in the markup.
    assert.deepEqual(
      JSON.parse(stdout).map(({ code }) => code),
      Array(2 * Math.ceil(files / 100)).fill('unknown-route'),
    );
    return { bytes, seconds, kilobytes: Number(stderr.trim().split('\n').at(-1)) };
  } finally {
    rmSync(root, { recursive: true, force: true });
  }
}

const rows = Object.keys(pages).flatMap((language) => {
  const results = sizes.map((files) => ({ files, ...measure(language, files) }));
  return results.map(({ files, bytes, seconds, kilobytes }) => ({
    language,
    files,
    'source MB': +(bytes / 1e6).toFixed(1),
    seconds: +seconds.toFixed(2),
    'times the first': +(seconds / results[0].seconds).toFixed(1),
    'peak memory MB': Math.round(kilobytes / 1024),
  }));
});
console.table(rows);
