import { existsSync, statSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { Failure, splitCommand } from '@ziggy/check';
import type { ZiggyOptions } from './options';
import { laravelFiles } from './artisan/laravel-files';

export type Source =
  | { kind: 'artisan'; command: readonly string[] }
  | { kind: 'endpoint'; url: URL; headers: Record<string, string> }
  | { kind: 'file'; file: string };

/** The options with their defaults filled in and their paths made absolute. */
export interface Settings {
  bundle: boolean;
  source: Source;
  cwd: string;
  routesFile: string;
  /** False leaves the choice to `output.path` in `config/ziggy.php`. */
  pathIsSet: boolean;
  /** A path, or `true` for the default place. */
  types: string | boolean;
  group: string[];
  only: string[];
  except: string[];
  url: string | undefined;
  absolute: boolean | undefined;
  fallback: boolean;
  check: 'warn' | 'error' | false;
  /** `undefined` stands for the app's sources, which are looked for anew each time. */
  sources: string[] | undefined;
  defaults: string[];
  prune: boolean;
  keep: string[];
  watch: readonly string[];
  debounce: number;
  timeout: number;
  poll: number | undefined;
}

export function resolveSettings(options: ZiggyOptions, root: string): Settings {
  const cwd = resolve(root, options.cwd ?? '.');
  const source = resolveSource(options, cwd);
  const path = resolveFile(cwd, options.path ?? 'resources/js/ziggy.js', 'ziggy');
  const routesFile = `${path.replace(/\.(js|ts|d\.ts)$/, '')}.js`;
  const types =
    typeof options.types === 'string'
      ? resolveFile(cwd, options.types, 'ziggy.d.ts')
      : (options.types ?? true);
  if (types === routesFile || (source.kind === 'file' && [types, routesFile].includes(source.file))) {
    throw new Failure('The `path`, `types` and `source` options must name different files.');
  }

  return {
    bundle: options.bundle ?? false,
    source,
    cwd,
    routesFile,
    // A bundle must hold the file that was just written, wherever config/ziggy.php would put it.
    pathIsSet: options.path !== undefined || !!options.bundle,
    types,
    group: list(options.group),
    only: list(options.only),
    except: list(options.except),
    url: options.url,
    absolute: options.absolute,
    fallback: options.fallback ?? false,
    check: options.check === true ? 'warn' : (options.check ?? 'warn'),
    sources: options.sources === undefined ? undefined : resolveSources(options.sources, root),
    defaults: list(options.defaults),
    prune: options.prune ?? false,
    keep: list(options.keep),
    watch: [options.watch ?? (source.kind === 'artisan' ? laravelFiles(types !== false) : [])].flat(),
    debounce: options.debounce ?? 100,
    timeout: options.timeout ?? 30_000,
    poll: options.poll,
  };
}

function resolveSource({ source, command, headers = {} }: ZiggyOptions, cwd: string): Source {
  if (source === undefined) {
    const words = command ?? 'php artisan ziggy:generate';
    return { kind: 'artisan', command: typeof words === 'string' ? splitCommand(words) : words };
  }

  const text = String(source);
  if (text.startsWith('file:')) return { kind: 'file', file: fileURLToPath(text) };
  // A scheme has two letters or more, which leaves `C://routes.json` a path.
  if (!/^[a-z][a-z\d+.-]+:\/\//i.test(text)) return { kind: 'file', file: resolve(cwd, text) };

  const url = URL.canParse(text) ? new URL(text) : undefined;
  if (url?.protocol !== 'http:' && url?.protocol !== 'https:') {
    throw new Failure(
      'The `source` option is not a valid http or https URL. Give one, or the path of a file.',
    );
  }
  if (url.username || url.password) {
    throw new Failure('The `source` URL holds a login. Send it as `Authorization` in the `headers` option.');
  }
  return { kind: 'endpoint', url, headers };
}

function resolveSources(sources: string | readonly string[], root: string): string[] {
  const paths = [sources].flat().map((path) => resolve(root, path));
  const missing = paths.find((path) => !existsSync(path));
  if (missing)
    throw new Failure(`The \`sources\` option names ${missing}, which does not exist. It takes no globs.`);
  return paths;
}

function resolveFile(cwd: string, path: string, nameInDirectory: string): string {
  const absolute = resolve(cwd, path);
  const isDirectory = /[/\\]$/.test(path) || (existsSync(absolute) && statSync(absolute).isDirectory());
  return isDirectory ? join(absolute, nameInDirectory) : absolute;
}

function list(value: string | readonly string[] = []): string[] {
  return [value]
    .flat()
    .flatMap((item) => item.split(','))
    .map((item) => item.trim())
    .filter(Boolean);
}
