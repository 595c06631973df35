// Times tsc on the same app with this package's types and with those of ziggy-js 2.6.4.
// Usage: node bench/types/run.js [number of routes]
import { rmSync } from 'node:fs';
import { compile, installed, median, version } from './compile.js';
import { writeProject } from './project.js';

const RUNS = 3;
const ROUTES = Number(process.argv[2] ?? 2000);
const CALLS = 500;

if (!Number.isInteger(ROUTES) || ROUTES < 5) {
  throw new Error(`The number of routes must be a whole number from 5 up, not '${process.argv[2]}'.`);
}

function compare(options) {
  const projects = ['ziggy-js', 'ziggy-js-reference'].map((name) =>
    writeProject({ library: installed(name), calls: CALLS, ...options }),
  );
  try {
    // The two take turns, so that a busy moment costs both alike.
    const runs = Array.from({ length: RUNS }, () => projects.map(compile));
    return Object.fromEntries(
      Object.keys(runs[0][0]).map((label) => {
        const [ours, theirs] = projects.map((_, index) => median(runs.map((run) => run[index][label])));
        return [
          label,
          { 'this package': ours, 'ziggy-js 2.6.4': theirs, ratio: +(ours / theirs).toFixed(2) },
        ];
      }),
    );
  } finally {
    for (const directory of projects) rmSync(directory, { recursive: true });
  }
}

console.log(`TypeScript ${version}, median of ${RUNS} runs`);
for (const strict of [false, true]) {
  console.log(`\n${ROUTES} routes, ${CALLS} calls${strict ? ', strictRouteNames' : ''}`);
  console.table(compare({ routes: ROUTES, strict }));
}
