import { existsSync } from 'node:fs';
import { rm } from 'node:fs/promises';
import { join } from 'node:path';
import { readRoutesFile } from '../routes/read-routes-file';
import type { RouteTable } from '../routes/route-table';
import { runArtisan } from './run-artisan';

const orGiveFile = 'or give a routes file with --routes.';

/** Asks artisan for the routes, and leaves the app's own generated files as they are. */
export async function freshRoutes(
  command: readonly string[],
  cwd: string,
): Promise<{ table: RouteTable; remarks: string }> {
  // Inside the app, so that PHP in a container can write it.
  const folder = existsSync(join(cwd, 'storage/framework')) ? 'storage/framework/' : '';
  const path = `${folder}ziggy-check-${process.pid}.js`;
  try {
    const remarks = await runArtisan({
      command,
      args: [path, '--no-interaction'],
      cwd,
      timeout: 120_000,
      advice: {
        cannotStart: `Name a program that runs here with --command, ${orGiveFile}`,
        wrongDirectory: `Run this in the Laravel app's directory, ${orGiveFile}`,
        tooSlow: `Look for what holds it up, ${orGiveFile}`,
      },
    });
    return {
      table: (await readRoutesFile(join(cwd, path), `the output of ${command.join(' ')}`)).table,
      remarks,
    };
  } finally {
    await rm(join(cwd, path), { force: true });
  }
}
