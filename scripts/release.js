// usage: npm run release [-- DIRECTORY]
// Commits the ready-built package to the local branch `release`, and writes it to DIRECTORY as a tarball and
// a zip. `npm run archive` writes only those two. Nothing is pushed.
import { join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { buildLibrary } from './release/build-library.js';
import { makeRelease } from './release/make-release.js';
import { exitOnError, root } from './run.js';

exitOnError(() => {
  const { values, positionals } = parseArgs({
    options: { 'archives-only': { type: 'boolean' } },
    allowPositionals: true,
  });
  const { commit, tarball, zip } = makeRelease({
    dist: buildLibrary(),
    output: resolve(positionals[0] ?? join(root, 'packages/laravel/dist')),
    repository: values['archives-only'] ? undefined : root,
  });

  if (commit) console.log(`The branch 'release' is at ${commit}. To publish it: git push origin release`);
  console.log(`${tarball}\n${zip}`);
});
