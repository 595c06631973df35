import type { SyntaxProblem } from '../parse/tree';
import type { Guard } from './guards';
import type { Exports, Trust } from './meaning';
import type { Sketch } from './sketch-params';

/** A route name or a `current()` pattern in a call. */
export interface Mention {
  /** With `*` for each part that is only known at run time. */
  text: string;
  certain: boolean;
  offset: number;
  guards: Guard[];
}

interface Place {
  offset: number;
  trust: Trust;
}

/** A place, and what stands there. */
export interface Remark {
  offset: number;
  what: string;
}

/** How much of the library a file can reach. */
export interface Reach {
  /** Those of a route function or a Router. A call with params also adds `current(params)` or `link(params)`. */
  members: Set<string>;
  /** Where `members` may fall short. */
  unbounded?: Remark;
  /** Where it may bring routes of its own. */
  otherRoutes?: Remark;
}

export type Use = Place &
  (
    | { kind: 'link'; names: Mention[]; sketch: Sketch; absolute: boolean | undefined }
    | { kind: 'current'; patterns: Mention[] }
    /** Its answer can depend on any route with this HTTP method, or with any at all for `*`. */
    | { kind: 'unbounded'; what: string; method: string }
    | { kind: 'private-field' }
  );

/** All that one source file says about routes. It holds no syntax tree, so a large app takes little memory. */
export interface Facts {
  uses: Use[];
  strings: Set<string>;
  /** Names that are built at run time, as patterns. */
  builtNames: Set<string>;
  /** Names that are tested for, with a result that goes where it cannot be followed. */
  testedNames: Set<string>;
  /** Parameters that it gives a default at run time. */
  defaults: string[];
  /** Where it replaces the global `route`, and how far calls of that can then be judged. */
  replacedGlobal?: Place;
  reach: Reach;
  exports: Exports;
  /** The stretches of its `ziggy-ignore` comments. */
  silencers: { start: number; end: number }[];
  problem?: SyntaxProblem;
}

export const noFacts = (): Facts => ({
  uses: [],
  strings: new Set(),
  builtNames: new Set(),
  testedNames: new Set(),
  defaults: [],
  reach: { members: new Set() },
  exports: {},
  silencers: [],
});
