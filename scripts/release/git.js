import { spawnSync } from 'node:child_process';

/** Runs git in `cwd`. `git(…)` returns the output or throws; `git.ask(…)` returns undefined on failure. */
export function gitIn(cwd, variables) {
  const spawn = (args) =>
    spawnSync('git', args, { cwd, env: { ...process.env, ...variables }, encoding: 'utf8' });

  function git(...args) {
    const { status, stdout, stderr, error } = spawn(args);
    if (error) throw new Error(`Could not run git (${error.message}). Check that it is installed.`);
    if (status !== 0) throw new Error(`git ${args.join(' ')} failed: ${stderr.trim()}`);
    return stdout.trim();
  }
  git.ask = (...args) => {
    const { status, stdout } = spawn(args);
    return status === 0 ? stdout.trim() : undefined;
  };
  return git;
}
