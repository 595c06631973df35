import type { Context, Module, Term } from '../flow/terms';
import type { SyntaxProblem } from '../parse/tree';
import type { Exports, Trust } from './meaning';
import type { Sketch } from './sketch-params';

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

/** How a call builds its URL. */
export interface UrlOptions {
  sketch: Sketch;
  absolute: boolean | undefined;
  /** The URL is for a link, which a click gets. */
  isLink: boolean;
  /** The call stands alone in a `try`. */
  isTried: boolean;
}

/** A call that is given a name, patterns, or both. */
export interface Call extends Place, Context {
  kind: 'call';
  /** `route`, or the member that is called. */
  action: string;
  end: number;
  name?: Term;
  patterns?: Term;
  url?: UrlOptions;
}

export type Use =
  | Call
  /** Its answer can depend on any route with this HTTP method, or with any at all for `*`. */
  | (Place & { kind: 'unbounded'; what: string; method: string })
  | (Place & { kind: 'private-field' });

/** All that one source file says about routes. It holds no syntax tree, so a large app takes little memory. */
export interface Facts {
  uses: Use[];
  strings: Set<string>;
  /** Names that are built at run time, as patterns. */
  builtNames: { patterns: string[]; term: Term; offset: number }[];
  /** Names that are tested for, with a result that goes where it cannot be followed. */
  testedNames: Set<string>;
  /** Parameters that it gives a default at run time. */
  defaults: string[];
  /** Where it replaces the global `route`, and how far calls of that can then be judged. */
  replacedGlobal?: Place;
  definesGlobal: boolean;
  /** The offsets of the calls that need a global `route`. */
  globalCalls: number[];
  /** The offsets of what look like calls of `route`, in text that was not parsed. */
  unparsedCalls: number[];
  /** Where its values come from. */
  module?: Module;
  reach: Reach;
  exports: Exports;
  /** The stretches of its `ziggy-ignore` comments. */
  silencers: { start: number; end: number }[];
  problem?: SyntaxProblem;
}

export const noFacts = (): Facts => ({
  uses: [],
  strings: new Set(),
  builtNames: [],
  testedNames: new Set(),
  defaults: [],
  definesGlobal: false,
  globalCalls: [],
  unparsedCalls: [],
  reach: { members: new Set() },
  exports: {},
  silencers: [],
});
