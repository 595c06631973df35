import { existsSync } from 'node:fs';
import { basename, join } from 'node:path';
import { entriesIn, listFiles, type Folder } from './list-files';

const CODE = /\.([cm]?[jt]s|[jt]sx|vue|svelte)$/i;
/** These can hold route names, which matters to pruning, but they are not checked. */
const DATA =
  /\.(json[5c]?|html|mdx|svx|astro|ya?ml|toml|(lit)?coffee|cjsx|civet|imba|res|elm|marko|riot|g[jt]s|pug|hbs|ejs)$/i;
const NOT_THE_APP =
  /\.(d\.[cm]?ts|min\.js|(test|spec|stories|cy)\.\w+)$|^(package|composer)(-lock)?\.json$|-lock\.yaml$/;

/** Only at the top of a package: `Pages/vendor` and `Pages/public` are sources. */
const NOT_SOURCE_FOLDERS = /^(vendor|public|storage|bootstrap|dist|build|out|coverage|tests?|e2e|cypress)$/;

const DEEPEST_MODULE = 3;

export const isCode = (file: string): boolean => CODE.test(file);

export const isAsset = (file: string): boolean =>
  /\.(p?css|s[ac]ss|less|styl|svg|a?png|jpe?g|gif|webp|avif|ico|woff2?|[ot]tf|eot|mp[34]|webm|ogg|wav|pdf|wasm)$/i.test(
    file,
  );

export const isSourceName = (file: string): boolean =>
  (CODE.test(file) || DATA.test(file)) && !NOT_THE_APP.test(basename(file));

/** In a Laravel app, `src` and the `resources` folders, those of modules too. Elsewhere, all of `root`. */
export function defaultSources(root: string): string[] {
  if (!existsSync(join(root, 'artisan')) || !existsSync(join(root, 'resources'))) return [root];
  return [join(root, 'src'), ...resourceFolders(root)];
}

export function resourceFolders(folder: string, depth = 0): string[] {
  return entriesIn(folder).flatMap((entry) => {
    const path = join(folder, entry.name);
    if (entry.name.toLowerCase() === 'resources') return path;
    if (!entry.isDirectory() || depth === DEEPEST_MODULE || NOT_SOURCE_FOLDERS.test(entry.name)) return [];
    // Another Laravel app has other routes.
    return existsSync(join(path, 'artisan')) ? [] : resourceFolders(path, depth + 1);
  });
}

/** The source files in these files and folders. A file that is named is read even if it is a test. */
export function findSources(paths: string[], root: string): string[] {
  function enters(name: string, { path, names }: Folder): boolean {
    const isPackage = path === root || names.has('package.json') || names.has('composer.json');
    return !/^__(tests|mocks)__$/.test(name) && !(isPackage && NOT_SOURCE_FOLDERS.test(name));
  }
  const named = new Set(paths);
  return listFiles(paths, enters).filter((file) => isSourceName(file) || (named.has(file) && isCode(file)));
}
