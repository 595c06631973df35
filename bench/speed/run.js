// usage: node speed/run.js [table.json ...]
import { deepStrictEqual } from 'node:assert';
import { readFileSync } from 'node:fs';
import { cpus } from 'node:os';
import { do_not_optimize, measure } from 'mitata';
import { createRouteTable } from './route-table.js';
import { createWorkloads } from './workloads.js';

const SIZES = [60, 600, 6000];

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

/** Microseconds for one call: the median pass over all the inputs, divided by their number. */
async function time(run, indexes) {
  const pass = () => {
    for (const index of indexes) do_not_optimize(run(index));
  };
  const { p50 } = await measure(pass, { min_samples: 3, warmup_samples: 1, gc: false });
  return p50 / indexes.length / 1000;
}

const format = (number) => Number(number.toPrecision(3));

const paths = process.argv.slice(2);
const tables = paths.length
  ? paths.map((path) => [path, readTable(path)])
  : SIZES.map((size) => [`${size} generated routes`, createRouteTable(size)]);

console.log(`Node ${process.version} on ${cpus().length} × ${cpus()[0].model}. Times are µs per call.`);

for (const [title, json] of tables) {
  const rows = {};
  for (const { title, indexes, ours, reference, floor } of createWorkloads(json)) {
    for (const index of indexes)
      deepStrictEqual(ours(index), reference(index), `${title}: answer ${index} differs`);

    const [ourTime, referenceTime] = [await time(ours, indexes), await time(reference, indexes)];
    rows[title] = {
      ours: format(ourTime),
      'ziggy-js': format(referenceTime),
      'times faster': format(referenceTime / ourTime),
      floor: floor ? `${format(await time(floor.run, indexes))} (${floor.title})` : '',
    };
  }
  console.log(`\n${title}`);
  console.table(rows);
}
