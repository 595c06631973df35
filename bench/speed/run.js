// usage: node speed/run.js [table.json ...]
import { readFileSync } from 'node:fs';
import { cpus } from 'node:os';
import { isDeepStrictEqual } from 'node:util';
import { do_not_optimize, measure } from 'mitata';
import { formsOf } from './forms.js';
import { createRouteTable } from './route-table.js';
import { attempt, createWorkloads, spread } from './workloads.js';

const SIZES = [60, 600];
const ROUNDS = 3;

function readTable(path) {
  try {
    // TextDecoder drops a byte order mark.
    const bytes = readFileSync(path);
    const json = new TextDecoder(
      bytes[0] === 0xff ? 'utf-16le' : bytes[0] === 0xfe ? 'utf-16be' : 'utf-8',
    ).decode(bytes);
    if (!Object.keys(JSON.parse(json).routes ?? {}).length) throw new Error('it has no routes');
    return json;
  } catch (error) {
    console.error(
      `Cannot use ${path}: ${error.message}. Pass the JSON of a Ziggy config, with "url" and "routes".`,
    );
    process.exit(1);
  }
}

/**
 * Microseconds for one call of each `[run, indexes]`: the median pass over the inputs, divided by their number.
 * The contestants take turns and keep their best round, so that a busy moment does not decide a ratio.
 */
async function race(...contestants) {
  const times = contestants.map(() => Infinity);
  for (let round = 0; round < ROUNDS; round++) {
    for (const [at, [run, indexes]] of contestants.entries()) {
      const pass = () => {
        for (const index of indexes) do_not_optimize(run(index));
      };
      const { p50 } = await measure(pass, {
        min_samples: 1,
        warmup_samples: 0,
        min_cpu_time: 3e8,
        gc: false,
      });
      times[at] = Math.min(times[at], p50 / indexes.length / 1000);
    }
  }
  return times;
}

/** The inputs that both libraries answer alike. A real table may have routes that ziggy-js gets wrong. */
function agreedInputs({ title, indexes, ours, reference }) {
  const agreed = indexes.filter((index) => attempt(() => isDeepStrictEqual(ours(index), reference(index))));
  const left = indexes.length - agreed.length;
  if (left)
    console.log(`${title}: the answers differ on ${left} of ${indexes.length} inputs, which are left out.`);
  if (left && !paths.length) process.exitCode = 1;
  return agreed;
}

const format = (number) => Number(number.toPrecision(3));

const paths = process.argv.slice(2);
const tables = paths.length
  ? paths.map((path) => [path, readTable(path)])
  : SIZES.map((size) => [`${size} generated routes`, createRouteTable(size)]);

console.log(`Node ${process.version} on ${cpus().length} × ${cpus()[0].model}. Times are µs per call.`);

for (const [tableTitle, json] of tables) {
  const ratios = {};
  const times = {};
  for (const [formTitle, form] of Object.entries(formsOf(json))) {
    for (const workload of createWorkloads(form)) {
      const { title, ours, reference } = workload;
      const floor = formTitle === 'plain' ? workload.floor : undefined;
      const indexes = agreedInputs(workload);
      if (!indexes.length) continue;

      const runs = [ours, reference, floor?.run].filter(Boolean);
      const [ourTime, referenceTime, floorTime] = await race(...runs.map((run) => [run, indexes]));
      (ratios[title] ??= {})[formTitle] = format(referenceTime / ourTime);
      (times[title] ??= {})[formTitle] = format(ourTime);
      if (floor) times[title].floor = `${format(floorTime)} (${floor.title})`;
    }
  }
  for (const row of Object.values(ratios)) row.lowest = Math.min(...Object.values(row));
  console.log(`\n${tableTitle}: times faster than ziggy-js`);
  console.table(ratios);
  console.log('Our times');
  console.table(times);
}

if (!paths.length) {
  // The same number of distinct inputs on both tables, so that the processor's cache treats them alike.
  const [small, large] = [600, 6000].map((size) => createWorkloads(formsOf(createRouteTable(size)).plain));
  const rows = {};
  for (const title of ['link', 'current() at a new URL']) {
    const pair = [small, large].map((workloads) => workloads.find((workload) => workload.title === title));
    const count = pair[0].indexes.length;
    const [before, after] = await race(...pair.map(({ ours, indexes }) => [ours, spread(indexes, count)]));
    rows[title] = {
      '600 routes': format(before),
      '6,000 routes': format(after),
      ratio: format(after / before),
    };
  }
  console.log('\nOurs, as the table grows');
  console.table(rows);
}
