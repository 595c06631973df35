import { gitIn } from './git.js';

const BRANCH = 'release';

// For a machine where git knows no user, such as a CI runner.
const ANONYMOUS = ['-c', 'user.name=npm run release', '-c', 'user.email='];

/** The last release, also in a fresh clone, so that a push fast-forwards and pinned commits stay reachable. */
function lastRelease(git) {
  const [local, remote] = [`heads/${BRANCH}`, `remotes/origin/${BRANCH}`].map((ref) =>
    git.ask('rev-parse', '--verify', `refs/${ref}`),
  );
  if (!local || !remote) return local ?? remote;
  return git.ask('merge-base', local, remote) === local ? remote : local;
}

/** Commits a tree that git has stored to the branch, and returns the commit. Reads no index or work tree. */
export function commitBranch(repository, tree, version) {
  const git = gitIn(repository);
  const parent = lastRelease(git);

  if (parent && !git('ls-tree', parent, 'dist/route.umd.js')) {
    throw new Error(`The branch '${BRANCH}' holds something other than a release. Rename it, and try again.`);
  }

  let commit = parent;
  if (!parent || git('rev-parse', `${parent}^{tree}`) !== tree) {
    const changes = git('--no-optional-locks', 'status', '--porcelain') ? ', with uncommitted changes' : '';
    const message = `Release ${version}\n\nBuilt from ${git('rev-parse', 'HEAD')}${changes}.`;
    const identity = git.ask('var', 'GIT_COMMITTER_IDENT') ? [] : ANONYMOUS;
    commit = git(...identity, 'commit-tree', tree, ...(parent ? ['-p', parent] : []), '-m', message);
  }

  // Unlike update-ref, this refuses a branch that a work tree has checked out.
  git('branch', '--force', BRANCH, commit);
  return commit;
}
