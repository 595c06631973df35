import { join } from 'node:path';
import { resourceFolders } from '../project/find-sources';
import { Lines } from '../project/lines';
import { entriesIn, listFiles, readOrNothing } from '../project/list-files';

export interface PhpFile {
  file: string;
  /** With spaces in the place of comments. */
  text: string;
  lines: Lines;
  isView: boolean;
}

const PHP_FOLDERS = /^(app|routes|src|modules|app-modules|packages|domains?|themes?)$/i;

/** Only those that start a line, since `//` also stands in URLs. */
const PHP_COMMENT = /^[ \t]*(?:\/\/.*|\/\*[^]*?(?:\*\/|$(?!\n)))/gm;
const BLADE_COMMENT = /\{\{--[^]*?(?:--\}\}|$)/g;

/** The app's own PHP and its views, those of themes and modules too. */
export function readPhpFiles(root: string): PhpFile[] {
  const folders = entriesIn(root).flatMap(({ name }) => (PHP_FOLDERS.test(name) ? join(root, name) : []));
  const files = listFiles(
    [...folders, ...resourceFolders(root), join(root, 'bootstrap/app.php'), join(root, 'config/ziggy.php')],
    // `views/vendor` holds the views that an app has taken over from its packages.
    (name, { path }) => name !== 'lang' && (name !== 'vendor' || path.endsWith('views')),
  );
  return files
    .filter((file) => file.endsWith('.php'))
    .map((file) => {
      const isView = file.endsWith('.blade.php');
      const text = readOrNothing(file).replace(isView ? BLADE_COMMENT : PHP_COMMENT, blank);
      return { file, text, lines: new Lines(text), isView };
    });
}

export const blank = (text: string): string => text.replace(/[^\n]/g, ' ');
