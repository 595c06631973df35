import { basename } from 'node:path';
import type { Mention, Use } from '../analyze/facts';
import type { Guard } from '../analyze/guards';
import { isCode } from '../project/find-sources';
import type { LaravelHints } from '../laravel/hints';
import type { Source } from '../project/sources';
import type { RouteTable } from '../routes/route-table';
import type { Problem, Report } from './finding';
import { Rules } from './rules';

export function checkSources(sources: Source[], table: RouteTable, hints: LaravelHints): Report {
  const rules = new Rules(table, [...hints.defaults, ...sources.flatMap(({ facts }) => facts.defaults)]);
  const falseFlags = new Set(hints.flags.flatMap(([flag, route]) => (rules.has(route) ? [] : flag)));
  const fails = (guard: Guard): boolean =>
    'flag' in guard ? falseFlags.has(guard.flag) : !rules.has(guard.route);

  const replacedGlobal = findReplacedGlobal(sources);
  const files = sources.filter(({ file, isOutside }) => isCode(file) && !isOutside).length;
  const report: Report = { findings: [], files, checked: 0, unknown: 0, replacedGlobal };

  function checkUse(use: Use, { facts }: Source): Problem[] {
    const replaced = use.trust === 'global' ? replacedGlobal : undefined;
    if (use.trust === 'none' || replaced?.checksNames === false || use.kind === 'unbounded') return [];
    if (use.kind === 'private-field') {
      const message = '`t` was a private field of the Router, and is gone. Read route.config.';
      return [{ code: 'private-field', offset: use.offset, message }];
    }

    const mentions = use.kind === 'link' ? use.names : use.patterns;
    report[mentions.every(({ certain }) => certain) ? 'checked' : 'unknown']++;
    const canRun = ({ text, guards }: Mention): boolean =>
      !guards.some(fails) && (rules.has(text) || !facts.testedNames.has(text));

    return mentions
      .filter((mention) => mention.certain && mention.text !== '' && canRun(mention))
      .flatMap((mention) => {
        if (use.kind === 'current') return rules.checkPattern(mention);
        const checksParams = rules.has(mention.text) && use.trust !== 'names' && !replaced;
        return checksParams ? rules.checkParams(mention, use) : rules.checkName(mention);
      });
  }

  for (const source of sources) {
    if (source.isOutside) continue;
    const { uses, problem } = source.facts;
    const isSilenced = silencer(source);
    const problems = uses.flatMap((use) =>
      checkUse(use, source).filter(({ offset }) => !isSilenced(offset) && !isSilenced(use.offset)),
    );
    if (problem && isCode(source.file)) {
      const message = `This file could not be checked in full. ${problem.message.replace(/\.?$/, '.')}`;
      problems.push({ code: 'parse-error', offset: problem.offset, message });
    }
    for (const found of problems.sort((a, b) => a.offset - b.offset))
      report.findings.push({ ...found, source });
  }
  return report;
}

function findReplacedGlobal(sources: Source[]): Report['replacedGlobal'] {
  const found = sources.flatMap((source) => {
    const place = source.facts.replacedGlobal;
    // A server entry has to define the global, and the same calls run in the browser as well.
    if (!place || basename(source.file).startsWith('ssr.')) return [];
    return { source, offset: place.offset, checksNames: place.trust !== 'none' };
  });
  return found.find(({ checksNames }) => !checksNames) ?? found[0];
}

/** A `ziggy-ignore` comment covers its own line, and the next one if it stands alone. */
function silencer({ facts, lines }: Source): (offset: number) => boolean {
  const silenced = new Set<number>();
  for (const { start, end } of facts.silencers) {
    const [first, last] = [lines.locate(start), lines.locate(end)];
    const around =
      lines.at(first.line)!.slice(0, first.column - 1) + lines.at(last.line)!.slice(last.column - 1);
    silenced.add(first.line).add(/^[\s{}]*$/.test(around) ? last.line + 1 : last.line);
  }
  return (offset) => silenced.size > 0 && silenced.has(lines.locate(offset).line);
}
