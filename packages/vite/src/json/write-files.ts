import { mkdir, readFile, rename, rm, writeFile } from 'node:fs/promises';
import { dirname } from 'node:path';
import { Failure, messageOf } from '@ziggy/check';

export function readIfPresent(file: string): Promise<string | undefined> {
  return readFile(file, 'utf8').catch((error: NodeJS.ErrnoException) => {
    if (error.code !== 'ENOENT') throw error;
    return undefined;
  });
}

/** Writes the files that differ. All are staged before any is replaced, so a failure leaves the old set. */
export async function writeFiles(files: Map<string, string>): Promise<void> {
  const staged = new Map<string, string>();
  try {
    for (const [file, content] of files) {
      if ((await readIfPresent(file)) === content) continue;
      await mkdir(dirname(file), { recursive: true });
      const temporary = `${file}.${process.pid}.tmp`;
      staged.set(temporary, file);
      await writeFile(temporary, content);
    }
    for (const [temporary, file] of staged) await rename(temporary, file);
  } catch (error) {
    await Promise.allSettled([...staged.keys()].map((temporary) => rm(temporary)));
    const names = [...files.keys()].join(' and ');
    throw new Failure(
      `Could not write ${names} (${messageOf(error)}). Check the \`path\` and \`types\` options.`,
    );
  }
}
