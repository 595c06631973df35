import { readdirSync, readFileSync, realpathSync, statSync, type Dirent } from 'node:fs';
import { join } from 'node:path';

export interface Folder {
  path: string;
  /** The names of all that it holds. */
  names: Set<string>;
}

/**
 * The files under `roots`, in a fixed order. It follows links, each once, and never enters `node_modules` or
 * a hidden folder.
 */
export function listFiles(
  roots: string[],
  enters: (name: string, parent: Folder) => boolean = () => true,
): string[] {
  const files = new Set<string>();
  const visited = new Set<string>();

  function visit(path: string, entry: Dirent | undefined, parent?: Folder): void {
    const kind = entry && !entry.isSymbolicLink() ? entry : statOrNothing(path);
    if (kind?.isFile()) files.add(path);
    if (!kind?.isDirectory() || (entry && parent && !enters(entry.name, parent))) return;

    const real = realpathSync.native(path);
    if (visited.has(real)) return;
    visited.add(real);

    const entries = entriesIn(path);
    const folder = { path, names: new Set(entries.map(({ name }) => name)) };
    for (const child of entries) visit(join(path, child.name), child, folder);
  }

  for (const root of roots) visit(root, undefined);
  return [...files].sort();
}

/** A folder that cannot be read, such as a database's volume, counts as empty. */
export function entriesIn(folder: string): Dirent[] {
  try {
    const entries = readdirSync(folder, { withFileTypes: true });
    return entries.filter(({ name }) => name !== 'node_modules' && !name.startsWith('.'));
  } catch {
    return [];
  }
}

/** Nothing for a file that has gone, and for a link that leads nowhere or in a circle. */
export function statOrNothing(path: string): ReturnType<typeof statSync> {
  try {
    return statSync(path, { throwIfNoEntry: false });
  } catch {
    return undefined;
  }
}

export function readOrNothing(file: string): string {
  try {
    return readFileSync(file, 'utf8');
  } catch {
    return '';
  }
}
