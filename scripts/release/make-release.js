import { cpSync, existsSync } from 'node:fs';
import { join } from 'node:path';
import { commitBranch } from './commit-branch.js';
import { inTemporaryDirectory } from './files.js';
import { gitIn } from './git.js';
import { stageTree } from './stage-tree.js';

/**
 * Writes the tarball and the zip of the library built in `dist` to `output`. Given a `repository`, it also
 * commits the same tree to the release branch there.
 */
export function makeRelease({ dist, output, repository }) {
  // Without this, git would find a repository further up, such as that of an app with a copy in vendor/.
  if (repository && !existsSync(join(repository, '.git'))) {
    throw new Error(`${repository} is not a git clone. \`npm run archive\` makes the archives without one.`);
  }

  return inTemporaryDirectory((scratch) => {
    const stage = join(scratch, 'tree');
    const version = stageTree(stage, dist);

    if (!repository) gitIn(scratch)('init');
    const git = gitIn(stage, {
      GIT_DIR: gitIn(repository ?? scratch)('rev-parse', '--absolute-git-dir'),
      GIT_WORK_TREE: stage,
      GIT_INDEX_FILE: join(scratch, 'index'),
    });
    const keepLineEnds = ['-c', 'core.autocrlf=false'];
    git(...keepLineEnds, 'add', '--all', '--force');
    const tree = git('write-tree');

    const commit = repository && commitBranch(repository, tree, version);

    function archive(name, ...options) {
      git(...keepLineEnds, 'archive', ...options, '--output', join(scratch, name), tree);
      cpSync(join(scratch, name), join(output, name));
      return join(output, name);
    }
    return {
      commit,
      tarball: archive(`ziggy-js-${version}.tgz`, '--prefix=package/'),
      zip: archive(`ziggy-laravel-${version}.zip`),
    };
  });
}
