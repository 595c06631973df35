import type { Call } from '../analyze/facts';
import type { Flow, Followed, Name } from '../flow/flow';
import type { Module, Place, Term } from '../flow/terms';
import type { LaravelHints } from '../laravel/hints';
import { isOfAbsentFeature } from '../laravel/starter-kits';
import { flowOf, pageNameOf } from '../project/app-flow';
import type { Source } from '../project/sources';
import type { RouteTable } from '../routes/route-table';
import type { Finding, Reason } from './finding';
import { Rules, type Fault } from './rules';
import { isSilenced } from './silencer';

/** Where there is any doubt, a URL, a label or `#` is taken to be meant for another branch. */
const PLAUSIBLE_NAME = /^[\p{Ll}\p{Lo}\p{N}_*][\p{L}\p{N}_.:*|-]*$|^[\p{L}_]\w*\.[\w.*-]+$/u;

export interface PlacedCall {
  source: Source;
  call: Call;
}

/** `names` leaves the params alone. */
type Role = 'patterns' | 'names' | 'names and params';

/** Checks each string that reaches the calls of an app. */
export class CallChecker {
  readonly findings: Finding[] = [];
  /** Whether a name was checked, if only one of several that a call may get. */
  knowsAnyName = false;
  readonly #rules: Rules;
  readonly #flow: Flow;
  readonly #follow: (term: Term) => Followed;
  readonly #pages: ReadonlySet<string>;
  readonly #sourceOf: Map<Module | undefined, Source>;
  /** The strings that reach a `has()`. */
  readonly #tested: Set<Place>;
  /** Those that reach a call in a `try`. */
  readonly #tried: Set<Place>;
  /** A string that reaches several calls has one fix. */
  readonly #reported = new Set<string>();

  constructor(sources: Source[], calls: PlacedCall[], table: RouteTable, hints: LaravelHints) {
    const defaults = [...hints.defaults, ...sources.flatMap(({ facts }) => facts.defaults)];
    const ours = calls.flatMap(({ call }) => (call.trust === 'none' ? [] : call));
    this.#rules = new Rules(table, defaults, hints.unnamedPages);
    this.#flow = flowOf(sources, table, hints);
    this.#follow = this.#flow.follow(
      ours.flatMap(({ name, patterns }) => [name ?? [], patterns ?? []].flat()),
    );
    this.#pages = hints.pages;
    this.#sourceOf = new Map(sources.map((source) => [source.facts.module, source]));
    const placesIn = (some: Call[]): Set<Place> =>
      new Set(some.flatMap(({ name }) => this.#follow(name!).names.map(({ place }) => place)));
    this.#tested = placesIn(ours.filter(({ action }) => action === 'has'));
    this.#tried = placesIn(ours.filter(({ url }) => url?.isTried));
  }

  /** Gives the reason if the call is not checked in full. */
  check(placed: PlacedCall, checksParams: boolean): Reason | undefined {
    const { name, patterns } = placed.call;
    const reasons = [
      name && this.#checkArgument(placed, this.#follow(name), checksParams ? 'names and params' : 'names'),
      patterns && this.#checkArgument(placed, this.#follow(patterns), 'patterns'),
    ];
    return reasons.find(Boolean);
  }

  #checkArgument(placed: PlacedCall, followed: Followed, role: Role): Reason | undefined {
    const names = followed.names.filter(({ isPartial }) => !isPartial);
    const isRight = ({ text }: Name): boolean =>
      role === 'patterns' ? this.#rules.matchesAny(text) : this.#rules.has(text);
    const right = names.filter(isRight);
    const rightParts = new Set(right.flatMap(({ parts }) => parts));
    this.knowsAnyName ||= names.length > 0;

    if (role !== 'patterns') for (const name of right) this.#checkUrl(placed, name, role, names.length === 1);
    const reasons = names
      .filter((name) => !isRight(name))
      .map((name) => {
        // A string that is put together is the fault of a part that is in no right name.
        const place =
          name.parts.length > 0 ? name.parts.find((part) => !rightParts.has(part))?.place : name.place;
        return this.#checkWrongName(placed, name, place, role);
      });
    if (!followed.isSettled) return 'too-far';
    return followed.isComplete && names.length === followed.names.length ? reasons.find(Boolean) : 'run-time';
  }

  #checkWrongName(
    placed: PlacedCall,
    { text, ways }: Name,
    place: Place | undefined,
    role: Role,
  ): Reason | undefined {
    const { source, call } = placed;
    if (isOfAbsentFeature(pageNameOf(source.file), text, (name) => this.#rules.has(name), this.#pages))
      return 'feature-off';
    if (place && this.#isExpected(placed, text, place, role)) return undefined;
    if (place && this.#reported.has(this.#keyOf(place, 'wrong'))) return undefined;

    const verdict = this.#flow.verdictOn(ways, call);
    if (verdict === 'never') return undefined;
    if (!place || verdict === 'doubtful') return 'uncertain';
    if (verdict === 'possibly' && !isInCall(place, placed) && !PLAUSIBLE_NAME.test(text)) return 'uncertain';
    this.#report(
      placed,
      place,
      role === 'patterns' ? this.#rules.unmatchedPattern(text) : this.#rules.unknownRoute(text),
      'wrong',
    );
    return undefined;
  }

  /** Whether the app is written to do without a route of this name. */
  #isExpected(placed: PlacedCall, text: string, place: Place, role: Role): boolean {
    return (
      [placed.source, this.#sourceOf.get(place.module)!].some(({ facts }) => facts.testedNames.has(text)) ||
      (role === 'patterns' && this.#tested.has(place)) ||
      (this.#tried.has(place) && !isInCall(place, placed))
    );
  }

  #checkUrl(placed: PlacedCall, name: Name, role: Role, isOnlyName: boolean): void {
    const { call } = placed;
    if (!call.url) return;
    const faults = [
      ...(role === 'names' ? [] : this.#rules.checkParams(name.text, call.url)),
      ...(call.url.isLink ? this.#rules.checkLink(name.text) : []),
    ];
    if (faults.length === 0) return;

    const place = name.parts.at(-1)?.place ?? name.place;
    const verdict = this.#flow.verdictOn(name.ways, call);
    // A condition that picks one of several names may well pick the params or the method too.
    if (verdict !== 'always' && !(verdict === 'possibly' && (isOnlyName || isInCall(place, placed)))) return;
    for (const fault of faults) {
      const { offset, code } = fault;
      this.#report(
        placed,
        offset === undefined ? place : { module: placed.source.facts.module!, offset },
        fault,
        code,
      );
    }
  }

  #report(placed: PlacedCall, place: Place, { code, message }: Fault, kind: string): void {
    const { source: caller, call } = placed;
    const { offset } = place;
    const source = this.#sourceOf.get(place.module)!;
    const key = this.#keyOf(place, kind);
    if (this.#reported.has(key) || (source.isOutside && caller.isOutside)) return;
    if (isSilenced(source, offset) || isSilenced(caller, call.offset)) return;

    this.#reported.add(key);
    const reaches = isInCall(place, placed)
      ? undefined
      : { source: caller, offset: call.offset, action: call.action };
    this.findings.push({ source, offset, code, message, reaches });
  }

  #keyOf({ module, offset }: Place, kind: string): string {
    return `${kind} ${offset} ${this.#sourceOf.get(module)!.file}`;
  }
}

const isInCall = ({ module, offset }: Place, { source, call }: PlacedCall): boolean =>
  module === source.facts.module && offset >= call.offset && offset < call.end;
