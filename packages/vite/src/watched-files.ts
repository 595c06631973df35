import { resolve } from 'node:path';
import { createFilter, normalizePath } from 'vite';
import type { Settings } from './settings';

export interface WatchedFiles {
  /** Files and directories to hand to a watcher, which takes no globs. */
  paths: string[];
  includes(file: string): boolean;
}

export function watchedFiles({ watch, cwd, source }: Settings): WatchedFiles {
  const globs = watch.filter((glob) => !glob.startsWith('!')).map(normalizePath);
  const excluded = watch.filter((glob) => glob.startsWith('!')).map((glob) => normalizePath(glob.slice(1)));
  const withContents = (patterns: string[]) =>
    patterns.flatMap((glob) => [glob, `${glob.replace(/\/$/, '')}/**`]);
  const matches = createFilter(withContents(globs), withContents(excluded), { resolve: cwd });
  const sourceFiles = source.kind === 'file' ? [normalizePath(source.file)] : [];

  return {
    paths: [...sourceFiles, ...globs.map((glob) => resolve(cwd, fixedStart(glob)))],
    // With no globs, Vite's filter would match everything.
    includes: (file) => sourceFiles.includes(normalizePath(file)) || (globs.length > 0 && matches(file)),
  };
}

function fixedStart(glob: string): string {
  const wildcard = glob.search(/[*?{[(]/);
  return wildcard < 0 ? glob : glob.slice(0, glob.lastIndexOf('/', wildcard) + 1);
}
