import { spawnSync } from 'node:child_process';
import { createRequire } from 'node:module';
import { join } from 'node:path';

const require = createRequire(import.meta.url);
export const { version } = require('typescript/package.json');
export const installed = (name) => join(import.meta.dirname, '../node_modules', name);

export function compile(directory) {
  // Wall time says little on a busy machine.
  const printCpu =
    'process.on("exit", () => { const { user, system } = process.cpuUsage(); console.log("CPU time:", (user + system) / 1e6); })';
  const tsc = [
    '--import',
    `data:text/javascript,${printCpu}`,
    require.resolve('typescript/bin/tsc'),
    '--project',
    directory,
    '--extendedDiagnostics',
  ];
  const { status, stdout, stderr } = spawnSync(process.execPath, tsc, { encoding: 'utf8' });
  if (status !== 0) throw new Error(`The benchmark's app does not compile:\n${stdout}${stderr}`);

  const figure = (label) => Number(new RegExp(`^${label}:\\s+([\\d.]+)`, 'm').exec(stdout)[1]);
  return {
    'CPU (s)': +figure('CPU time').toFixed(2),
    'check (s)': figure('Check time'),
    'total (s)': figure('Total time'),
    instantiations: figure('Instantiations'),
    'memory (MB)': Math.round(figure('Memory used') / 1024),
  };
}

export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];
