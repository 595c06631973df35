import { installOutsideWorkspace } from '../../../tooling/outside-workspace.js';

/** Other versions of TypeScript than the workspace's. They are fetched on first use. */
export const compilers = () => installOutsideWorkspace(import.meta.dirname);

export function setup() {
  compilers();
}
