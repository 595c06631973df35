// Times `ziggy:generate --types` on an app with FormRequests, and tsc with and without what their rules add.
// Usage: node bench/types/rules.js [the package to compare with, by default this one]
// It needs `composer update` in packages/laravel.
import { execFileSync } from 'node:child_process';
import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { compile, installed, median } from './compile.js';
import { writeLaravelApp } from './laravel-app.js';
import { writeProject } from './project.js';

const RUNS = 5;
const RESOURCES = 100;

function generate(app) {
  const command = ['-d', 'memory_limit=-1', 'artisan', 'ziggy:generate', '--types', '--quiet'];
  const usage = JSON.parse(execFileSync('php', command, { cwd: app }));
  const seconds = (kind) => usage[`ru_${kind}.tv_sec`] + usage[`ru_${kind}.tv_usec`] / 1e6;
  return {
    'CPU (s)': +(seconds('utime') + seconds('stime')).toFixed(2),
    'heap (MB)': usage.heap >> 20,
    'resident (MB)': usage.ru_maxrss >> 10,
  };
}

const medians = (runs) =>
  Object.fromEntries(Object.keys(runs[0]).map((label) => [label, median(runs.map((run) => run[label]))]));

const generating = {};
let declarations;

for (const resources of [RESOURCES, RESOURCES * 10]) {
  const app = writeLaravelApp(resources);
  generating[`${resources * 6} routes, ${resources * 2} FormRequests`] = medians(
    Array.from({ length: 3 }, () => generate(app)),
  );
  const written = readFileSync(join(app, 'resources/js/ziggy.d.ts'), 'utf8');
  rmSync(app, { recursive: true });
  if (written.match(/ body: /g)?.length !== resources * 2)
    throw new Error('Not every FormRequest got a type.');
  declarations ??= written;
}
console.table(generating);

// 500 calls, two in five of them to a route with a typed query.
const calls = Array.from(
  { length: RESOURCES },
  (_, index) => `
    route('items${index}.index');
    route('items${index}.index', { sort: 'new', _query: { page: 2 } });
    route('items${index}.show', { item: 1 });
    route('items${index}.update', 1);
    route().current('items${index}.*');`,
).join('');

const projects = [
  [
    process.argv[2] ?? installed('ziggy-js'),
    declarations.replace(/^ {2}interface ValidatedInput[^]*?^ {2}\}\n|^ +\/\*\*.*\n/gm, ''),
  ],
  [installed('ziggy-js'), declarations],
].map(([library, types]) => {
  const directory = writeProject({ library, routes: 5, calls: 0, extra: calls });
  writeFileSync(join(directory, 'ziggy.d.ts'), types);
  return directory;
});

// The two take turns, so that a busy moment costs both alike.
const runs = Array.from({ length: RUNS }, () => projects.map(compile));
for (const directory of projects) rmSync(directory, { recursive: true });

const [without, withRules] = projects.map((_, index) => medians(runs.map((run) => run[index])));
const ratio = Object.fromEntries(
  Object.keys(without).map((label) => [label, +(withRules[label] / without[label]).toFixed(2)]),
);
console.table({ 'tsc without rules': without, 'tsc with rules': withRules, ratio });
