import { isAbsolute, relative, sep } from 'node:path';
import type { Settings } from '../settings';

export function artisanArguments(settings: Settings): string[] {
  const { cwd, routesFile, pathIsSet, types, group, only, except, url, absolute } = settings;
  const values = { group: group.join(','), only: only.join(','), except: except.join(','), url };

  return [
    ...(pathIsSet ? [pathArgument(cwd, routesFile)] : []),
    ...(types ? [types === true ? '--types' : `--types=${pathArgument(cwd, types)}`] : []),
    ...Object.entries(values).flatMap(([name, value]) => (value ? [`--${name}=${value}`] : [])),
    ...(absolute === false ? ['--relative'] : []),
    '--no-interaction',
  ];
}

/** Relative and with forward slashes, so that it names the same file inside a container. */
function pathArgument(cwd: string, file: string): string {
  const path = relative(cwd, file);
  if (isAbsolute(path)) return path; // on another Windows drive
  return (path.startsWith('-') ? './' : '') + path.replaceAll(sep, '/');
}
