// Takes artisan's place where a test is about processes and timing. It records each run and obeys routes/web.php.
import { appendFileSync, readFileSync } from 'node:fs';
import { setTimeout } from 'node:timers/promises';

const record = (event) => appendFileSync('runs.log', `${JSON.stringify(event)}\n`);
const { delay = 0, print = '', exit = 0 } = JSON.parse(readFileSync('routes/web.php', 'utf8'));

record(process.argv.slice(2));
await setTimeout(delay);
record('end');
console.log(print);
process.exitCode = exit;
