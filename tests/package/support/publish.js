// usage: node publish.js DIRECTORY
// For the PHP tests: publishes into DIRECTORY, and prints where, with the environment to install it in.
import { join } from 'node:path';
import { publishInto } from './repository.js';
import { environmentWithManagers } from './shell.js';

const scratch = process.argv[2];
const env = environmentWithManagers(join(scratch, 'cache'));
console.log(JSON.stringify({ ...(await publishInto(scratch)), env }));
