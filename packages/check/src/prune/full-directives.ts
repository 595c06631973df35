import { join } from 'node:path';
import { readOrNothing } from '../project/laravel-hints';
import { Lines } from '../project/lines';
import { listFiles } from '../project/list-files';
import { pathFrom } from '../report/finding';

/** A comment, or `@routes` with its arguments. `@@routes` prints the word itself. */
const DIRECTIVE = /\{\{--[^]*?--\}\}|(?<![\w@])@routes\b(?:[ \t]*\((.*))?/g;

/** A group comes first, or by its name. Any other named argument leaves the table whole. */
const namesGroup = (args: string): boolean =>
  /\bgroup\s*:/.test(args) || !/^\s*(\)|null\b|\w+\s*:(?!:))/.test(args);

/** The places in an app's Blade views where `@routes` prints the whole table. */
export function findFullDirectives(root: string): string[] {
  const views = listFiles([join(root, 'resources/views')]).filter((file) => file.endsWith('.blade.php'));
  return views.flatMap((file) => {
    const text = readOrNothing(file);
    return [...text.matchAll(DIRECTIVE)]
      .filter(([found, args]) => found.startsWith('@') && !namesGroup(args ?? ')'))
      .map(({ index }) => `${pathFrom(root, file)}:${new Lines(text).locate(index).line}`);
  });
}
