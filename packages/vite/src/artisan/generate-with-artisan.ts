import { existsSync } from 'node:fs';
import { CannotStart, pathFrom, runArtisan } from '@ziggy/check';
import type { Settings } from '../settings';
import { artisanArguments } from './arguments';

/** Resolves to any warnings. */
export async function generateWithArtisan(command: readonly string[], settings: Settings): Promise<string> {
  const { cwd, timeout, routesFile, fallback } = settings;
  const hasFile = existsSync(routesFile);
  const file = pathFrom(cwd, routesFile);
  const useTheFile = hasFile
    ? `To use ${file} as it is where there is no PHP, set \`fallback: true\`.`
    : `With \`fallback: true\` a generated ${file} would do, but there is none.`;
  const advice = {
    cannotStart: `Set the \`command\` option to a program that runs here, or \`source\` to a JSON endpoint or file. ${useTheFile}`,
    wrongDirectory: "Set the `cwd` option to the Laravel app's directory.",
    tooSlow: 'Raise the `timeout` option if it needs longer.',
  };

  try {
    return await runArtisan({ command, args: artisanArguments(settings), cwd, timeout, advice });
  } catch (error) {
    if (!(error instanceof CannotStart && fallback && hasFile)) throw error;
    return `\`${command.join(' ')}\` cannot start here, so ${file} is used as it is.`;
  }
}
