import { generateWithArtisan } from './artisan/generate-with-artisan';
import { generateFromJson } from './json/generate-from-json';
import { fetchJson, readJsonFile } from './json/read-source';
import type { Settings } from './settings';

// One queue for the process: a restarted dev server has a new plugin while the old one's run goes on.
let queue: Promise<unknown> = Promise.resolve();

/** Writes the routes file and its types, after any run that is under way. Resolves to any warnings. */
export function generate(settings: Settings): Promise<string> {
  const run = queue.then(() => generateNow(settings));
  queue = run.catch(() => {});
  return run;
}

async function generateNow(settings: Settings): Promise<string> {
  const { source, timeout } = settings;
  if (source.kind === 'artisan') return generateWithArtisan(source.command, settings);

  const download =
    source.kind === 'file' ? readJsonFile(source.file) : fetchJson(source.url, source.headers, timeout);
  await generateFromJson(await download, settings);
  return '';
}
