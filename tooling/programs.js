import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

const extensions = process.platform === 'win32' ? ['.exe', '.bat', '.cmd'] : [''];

/** The path of the first of these programs that is on the PATH. */
export function findProgram(...names) {
  const directories = (process.env.PATH ?? '').split(delimiter);
  return names
    .flatMap((name) =>
      extensions.flatMap((extension) => directories.map((dir) => join(dir, name + extension))),
    )
    .find(existsSync);
}

export function findChromium() {
  const candidates = [
    process.env.CHROMIUM_PATH,
    findProgram(
      'chromium-headless-shell',
      'chromium',
      'chromium-browser',
      'google-chrome',
      'google-chrome-stable',
      'chrome',
    ),
    '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  ];
  return candidates.find((path) => path && existsSync(path));
}

export const findFirefox = () => process.env.FIREFOX_PATH || findProgram('firefox-esr', 'firefox');
