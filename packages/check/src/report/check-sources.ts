import type { Call } from '../analyze/facts';
import type { Module, Place } from '../flow/terms';
import type { LaravelHints } from '../laravel/hints';
import { isOfAbsentFeature } from '../laravel/starter-kits';
import { flowOf, pageNameOf } from '../project/app-flow';
import { isCode } from '../project/find-sources';
import type { Source } from '../project/sources';
import type { RouteTable } from '../routes/route-table';
import { checkNames, type Subject } from './check-names';
import type { Finding, Reason, Report } from './finding';
import { checkGlobalIsDefined, findReplacedGlobal } from './global-route';
import { Rules } from './rules';
import { isSilenced } from './silencer';

export function checkSources(sources: Source[], table: RouteTable, hints: LaravelHints): Report {
  const defaults = [...hints.defaults, ...sources.flatMap(({ facts }) => facts.defaults)];
  const rules = new Rules(table, defaults, hints.unnamedPages);
  const sourceOf = new Map<Module | undefined, Source>(
    sources.map((source) => [source.facts.module, source]),
  );
  const replacedGlobal = findReplacedGlobal(sources);
  const files = sources.filter(({ file, isOutside }) => isCode(file) && !isOutside).length;
  const report: Report = {
    findings: [],
    files,
    checked: 0,
    unchecked: [],
    knowsAnyName: false,
    replacedGlobal,
  };

  // A name that does not exist is a fair question to `has()`.
  const calls = sources.flatMap((source) =>
    source.facts.uses.flatMap((call) =>
      call.kind === 'call' && call.action !== 'has' ? { source, call } : [],
    ),
  );
  const flow = flowOf(sources, table, hints);
  const follow = flow.follow(
    calls.flatMap(({ call }) => (call.trust === 'none' ? [] : [call.name ?? [], call.patterns ?? []].flat())),
  );

  /** Gives the reason if it is not checked in full. */
  function checkCall(source: Source, call: Call): Reason | undefined {
    const replaced = call.trust === 'global' ? replacedGlobal : undefined;
    if (call.trust === 'none') return 'not-ours';
    if (replaced?.checksNames === false) return 'replaced';

    let reason: Reason | undefined;
    function expectsMissing(name: string, place: Place): boolean {
      const isAbsent = isOfAbsentFeature(
        pageNameOf(source.file),
        name,
        (route) => rules.has(route),
        hints.pages,
      );
      if (isAbsent) reason = 'feature-off';
      return (
        isAbsent || [source, sourceOf.get(place.module)!].some(({ facts }) => facts.testedNames.has(name))
      );
    }

    const nameRole = call.trust === 'names' || replaced ? 'names' : 'names and params';
    for (const [term, role] of [
      [call.name, nameRole],
      [call.patterns, 'patterns'],
    ] as const) {
      if (!term) continue;
      const subject: Subject = { call, source, followed: follow(term), role, expectsMissing };
      const outcome = checkNames(subject, rules, flow);
      report.knowsAnyName ||= outcome.knowsName;
      reason ??= outcome.reason;

      for (const { place, isFollowed, ...problem } of outcome.problems) {
        const at = sourceOf.get(place.module)!;
        if (
          (at.isOutside && source.isOutside) ||
          isSilenced(at, place.offset) ||
          isSilenced(source, call.offset)
        )
          continue;
        const reaches = isFollowed ? { source, offset: call.offset, action: call.action } : undefined;
        report.findings.push({ ...problem, source: at, reaches });
      }
    }
    return reason;
  }

  for (const { source, call } of calls) {
    const reason = checkCall(source, call);
    if (source.isOutside) continue;
    if (reason) report.unchecked.push({ source, offset: call.offset, reason });
    else report.checked++;
  }
  for (const source of sources.filter(({ isOutside }) => !isOutside)) {
    for (const finding of checkFile(source)) report.findings.push(finding);
    for (const offset of source.facts.unparsedCalls)
      report.unchecked.push({ source, offset, reason: 'not-parsed' });
  }

  report.findings = withoutRepeats([...report.findings, ...checkGlobalIsDefined(sources, hints)]).sort(
    byPlace,
  );
  report.unchecked.sort(byPlace);
  return report;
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

/** A string that reaches several calls has one fix. A call that it stands in comes first, then one that throws. */
function withoutRepeats(findings: Finding[]): Finding[] {
  const rank = ({ reaches, code }: Finding): number =>
    (reaches ? 2 : 0) + (code === 'unmatched-pattern' ? 1 : 0);
  const kept = new Map<string, Finding>();
  for (const finding of findings.toSorted(
    (a, b) => rank(a) - rank(b) || byPlace(a.reaches ?? a, b.reaches ?? b),
  )) {
    const { source, offset, code } = finding;
    const key = `${source.file}:${offset}:${code === 'unmatched-pattern' ? 'unknown-route' : code}`;
    if (!kept.has(key)) kept.set(key, finding);
  }
  return [...kept.values()];
}

function byPlace(a: Pick<Finding, 'source' | 'offset'>, b: Pick<Finding, 'source' | 'offset'>): number {
  if (a.source === b.source) return a.offset - b.offset;
  return a.source.file < b.source.file ? -1 : 1;
}
