// Builds dist/ for the root package. A package manager runs this in a git install and before it packs.
import { buildLibrary } from './release/build-library.js';
import { exitOnError } from './run.js';

exitOnError(buildLibrary);
