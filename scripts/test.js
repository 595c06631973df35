// usage: npm test [-- SUITE ...]
// A suite whose programs are missing is skipped. With ZIGGY_NO_SKIP set, that is a failure.
import { spawn } from 'node:child_process';
import { availableParallelism } from 'node:os';
import { fail, root } from './run.js';
import { composer, php, SUITES, turbo } from './suites.js';

const names = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(SUITES);
const unknown = names.find((name) => !Object.hasOwn(SUITES, name));
if (unknown) fail(`There is no suite '${unknown}'. Choose from: ${Object.keys(SUITES).join(', ')}.`);

// One more than the cores, because a suite spends part of its time waiting for a server or a watcher.
const lanes = Math.min(names.length, availableParallelism() + 1, 4);
// Compilers and bundlers make much short-lived garbage, and run faster with more room for it.
process.env.NODE_OPTIONS = `--max-semi-space-size=64 ${process.env.NODE_OPTIONS ?? ''}`;
const secondsSince = (start) => `${Math.round((performance.now() - start) / 1000)} s`;

/** Resolves to whether it succeeded. Beside other commands, its output is held back and printed in one piece. */
function execute(title, [program, ...args], alone = false) {
  // On Windows pnpm and Composer are batch files, which only a shell starts.
  const child = spawn(program, args, {
    cwd: root,
    stdio: alone ? 'inherit' : ['ignore', 'pipe', 'pipe'],
    shell: process.platform === 'win32',
  });
  const output = [];
  for (const stream of [child.stdout, child.stderr]) stream?.on('data', (chunk) => output.push(chunk));
  child.on('error', (error) => output.push(Buffer.from(`Could not run ${program}: ${error.message}\n`)));

  return new Promise((resolve) =>
    child.on('close', (status) => {
      if (output.length) console.log(`\n=== ${title} ===\n\n${Buffer.concat(output)}`);
      resolve(status === 0);
    }),
  );
}

async function setUp() {
  const needsPhp = php.found && names.some((name) => SUITES[name].needs?.includes(php));
  const steps = [
    // The Laravel app's build runs artisan, so its suite makes it.
    execute('build', turbo('build', '--filter=!@ziggy/example-laravel', '--output-logs=errors-only')),
    ...(needsPhp ? ['packages/laravel', 'apps/laravel'] : []).map((directory) =>
      execute(directory, composer(directory, 'update', '--no-progress', '--quiet')),
    ),
  ];
  return (await Promise.all(steps)).every(Boolean);
}

async function runSuite(name) {
  const { needs = [], command } = SUITES[name];
  const missing = needs.filter(({ found }) => !found).map(({ install }) => install);
  if (missing.length) return { name, status: 'skipped', note: `Install ${missing.join(' and ')}.` };

  console.log(`Started ${name}.`);
  const start = performance.now();
  const passed = await execute(name, command, lanes === 1);
  return { name, status: passed ? 'passed' : 'failed', note: secondsSince(start) };
}

const start = performance.now();
if (!(await setUp())) process.exit(1);
const setUpTime = secondsSince(start);

const waiting = [...names];
const results = [];
await Promise.all(
  Array.from({ length: lanes }, async () => {
    while (waiting.length) results.push(await runSuite(waiting.shift()));
  }),
);

const count = (wanted) => results.filter(({ status }) => status === wanted).length;

console.log(`\nSuites, ${lanes} at a time, in ${secondsSince(start)} with ${setUpTime} of set-up:`);
for (const { name, status, note } of results) console.log(`  ${status.padEnd(8)}${name.padEnd(16)}${note}`);
console.log(`\n${count('passed')} passed, ${count('failed')} failed, ${count('skipped')} skipped`);
process.exitCode = count('failed') || (process.env.ZIGGY_NO_SKIP && count('skipped')) ? 1 : 0;
