import {
  count,
  formatFinding,
  formatSummary,
  placeOf,
  type Delivery,
  type Pruning,
  type Report,
  type RouteTable,
} from '@ziggy/check';

const MOST_CAUSES = 10;

export function describeFindings(report: Report, root: string): string {
  if (report.findings.length === 0) return '';
  return [
    '',
    ...report.findings.map((finding) => formatFinding(finding, root)),
    formatSummary(report, root),
  ].join('\n');
}

export function describePruning(
  whole: RouteTable,
  { table, causes, unusedKeep }: Pruning,
  deliveries: Delivery[],
  root: string,
): { summary: string; warnings: string[] } {
  const size = ({ routes }: RouteTable): number => Object.keys(routes).length;
  const bytes = ({ routes }: RouteTable): number => Buffer.byteLength(JSON.stringify(routes));

  const lines = [
    `kept ${size(table)} of ${count(size(whole), 'route')}, ` +
      `${bytes(table).toLocaleString('en-US')} of ${count(bytes(whole), 'byte')}`,
    ...causes.slice(0, MOST_CAUSES).map((cause) => {
      const routes = cause.method === '*' ? 'every route' : `every ${cause.method} route`;
      return `  ${placeOf(cause, root)} keeps ${routes}: ${cause.what}`;
    }),
    ...(causes.length > MOST_CAUSES
      ? [`  and ${count(causes.length - MOST_CAUSES, 'more such place')}`]
      : []),
  ];
  const warnings = [
    ...deliveries
      .filter(({ isWhole }) => isWhole)
      .map(
        (found) =>
          `${placeOf(found, root)} sends every route with ${found.what}, so its pages still get those that were pruned. ` +
          'Remove it, or give it a group.',
      ),
    ...unusedKeep.map((pattern) => `'${pattern}' in the \`keep\` option matches no route.`),
  ];
  return { summary: lines.join('\n'), warnings };
}
