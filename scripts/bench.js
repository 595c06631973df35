// usage: npm run bench [-- table.json ...]
import { resolve } from 'node:path';
import { runOrExit } from './run.js';

const tables = process.argv.slice(2).map((path) => resolve(process.env.INIT_CWD ?? '.', path));

runOrExit(process.execPath, ['bench/speed/run.js', ...tables]);
if (!tables.length) runOrExit(process.execPath, ['--expose-gc', 'bench/heap.js']);
