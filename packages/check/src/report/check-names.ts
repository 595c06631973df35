import type { Call } from '../analyze/facts';
import type { Flow, Followed, Name } from '../flow/flow';
import type { Place } from '../flow/terms';
import type { Source } from '../project/sources';
import type { Problem, Reason } from './finding';
import type { Fault, Rules } from './rules';

/** Where there is any doubt, a URL, a label or `#` is taken to be meant for another branch. */
const PLAUSIBLE_NAME = /^[\p{Ll}\p{Lo}\p{N}_*][\p{L}\p{N}_.:*|-]*$|^[\p{L}_]\w*\.[\w.*-]+$/u;

export interface Outcome {
  problems: (Problem & { place: Place; isFollowed: boolean })[];
  /** Whether any name was known. */
  knowsName: boolean;
  /** Why the call is not checked in full. */
  reason?: Reason;
}

export interface Subject {
  call: Call;
  source: Source;
  followed: Followed;
  /** `names` leaves the params alone. */
  role: 'patterns' | 'names' | 'names and params';
  /** Whether the app is known to do without a route of this name. */
  expectsMissing(name: string, place: Place): boolean;
}

/** Checks each string that reaches one argument of a call. */
export function checkNames(
  { call, source, followed, role, expectsMissing }: Subject,
  rules: Rules,
  flow: Flow,
): Outcome {
  const names = followed.names.filter(({ isPartial }) => !isPartial);
  const isWhole = followed.isComplete && names.length === followed.names.length;
  const outcome: Outcome = {
    problems: [],
    knowsName: names.length > 0,
    reason: isWhole ? undefined : 'run-time',
  };
  const isRight = ({ text }: Name): boolean =>
    role === 'patterns' ? rules.matchesAny(text) : rules.has(text);
  const rightParts = new Set(names.filter(isRight).flatMap(({ parts }) => parts));
  const { module } = source.facts;
  const isInCall = (place: Place): boolean =>
    place.module === module && place.offset >= call.offset && place.offset < call.end;

  for (const name of names) {
    const { text, parts, ways } = name;
    const isWrong = !isRight(name);
    // A string that is put together is the fault of a part that is in no right name.
    const place =
      isWrong && parts.length > 0
        ? parts.find((part) => !rightParts.has(part))?.place
        : (parts.at(-1)?.place ?? name.place);
    const problems = problemsOf(text, isWrong);
    if (problems.length === 0 || (isWrong && expectsMissing(text, place ?? name.place))) continue;

    const isFollowed = !place || !isInCall(place);
    const verdict = isFollowed && isWrong && call.url?.isTried ? 'never' : flow.verdictOn(ways, call);
    const isCertain =
      verdict === 'always' ||
      // A condition that picks the name may well pick the params or the method too.
      (verdict === 'possibly' &&
        (!isFollowed || (isWrong ? PLAUSIBLE_NAME.test(text) : followed.names.length === 1)));
    if (place && isCertain)
      outcome.problems.push(...problems.map((problem) => locate(problem, place, isFollowed)));
    else if (verdict !== 'never' && isWrong) outcome.reason ??= 'uncertain';
  }
  return outcome;

  function problemsOf(text: string, isWrong: boolean): Fault[] {
    if (isWrong) return [role === 'patterns' ? rules.unmatchedPattern(text) : rules.unknownRoute(text)];
    if (role === 'patterns' || !call.url) return [];
    return [
      ...(role === 'names' ? [] : rules.checkParams(text, call.url)),
      ...(call.url.isLink ? rules.checkLink(text) : []),
    ];
  }

  function locate(problem: Fault, place: Place, isFollowed: boolean): Outcome['problems'][number] {
    const { offset } = problem;
    return offset === undefined
      ? { ...problem, offset: place.offset, place, isFollowed }
      : { ...problem, offset, place: { module: module!, offset }, isFollowed: false };
  }
}
