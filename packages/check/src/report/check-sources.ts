import type { LaravelHints } from '../laravel/hints';
import { isCode } from '../project/find-sources';
import type { Source } from '../project/sources';
import type { RouteTable } from '../routes/route-table';
import { CallChecker, type PlacedCall } from './check-calls';
import type { Finding, Reason, Report } from './finding';
import { checkGlobalIsDefined, findReplacedGlobal } from './global-route';
import { isSilenced } from './silencer';

export function checkSources(sources: Source[], table: RouteTable, hints: LaravelHints): Report {
  const own = sources.filter(({ isOutside }) => !isOutside);
  const replacedGlobal = findReplacedGlobal(sources);
  const calls = sources
    .flatMap((source) =>
      source.facts.uses.flatMap((call): PlacedCall | [] => (call.kind === 'call' ? { source, call } : [])),
    )
    .sort(
      (a, b) =>
        rankOf(a) - rankOf(b) || byPlace({ ...a, offset: a.call.offset }, { ...b, offset: b.call.offset }),
    );
  const checker = new CallChecker(sources, calls, table, hints);

  function check(placed: PlacedCall): Reason | undefined {
    const { trust } = placed.call;
    const replaced = trust === 'global' ? replacedGlobal : undefined;
    if (trust === 'none') return 'not-ours';
    return replaced?.checksNames === false
      ? 'replaced'
      : checker.check(placed, trust !== 'names' && !replaced);
  }

  // A name that does not exist is a fair question to `has()`.
  const results = calls
    .filter(({ call }) => call.action !== 'has')
    .map((placed) => ({ source: placed.source, offset: placed.call.offset, reason: check(placed) }))
    .filter(({ source }) => !source.isOutside);
  const unchecked = [
    ...results.flatMap(({ reason, ...place }) => (reason ? { ...place, reason } : [])),
    ...own.flatMap((source) =>
      source.facts.unparsedCalls.map((offset) => ({ source, offset, reason: 'not-parsed' as const })),
    ),
  ];
  return {
    findings: [...checker.findings, ...own.flatMap(checkFile), ...checkGlobalIsDefined(sources, hints)].sort(
      byPlace,
    ),
    files: own.filter(({ file }) => isCode(file)).length,
    checked: results.filter(({ reason }) => !reason).length,
    unchecked: unchecked.sort(byPlace),
    knowsAnyName: checker.knowsAnyName,
    replacedGlobal,
  };
}

/** A string is reported for the first call that it reaches. One that it stands in comes first, then one that throws. */
function rankOf({ call: { name } }: PlacedCall): number {
  if (!name) return 2;
  return name.kind === 'constant' ? 0 : 1;
}

function checkFile(source: Source): Finding[] {
  const { uses, problem } = source.facts;
  const findings = uses
    .filter(
      ({ kind, trust, offset }) =>
        kind === 'private-field' && trust !== 'none' && !isSilenced(source, offset),
    )
    .map(({ offset }): Finding => {
      const message = '`t` was a private field of the Router, and is gone. Read route.config.';
      return { source, code: 'private-field', offset, message };
    });
  if (!problem || !isCode(source.file)) return findings;
  const message = `This file could not be checked in full. ${problem.message.replace(/\.?$/, '.')}`;
  return [...findings, { source, code: 'parse-error', offset: problem.offset, message }];
}

function byPlace(a: Pick<Finding, 'source' | 'offset'>, b: Pick<Finding, 'source' | 'offset'>): number {
  if (a.source === b.source) return a.offset - b.offset;
  return a.source.file < b.source.file ? -1 : 1;
}
