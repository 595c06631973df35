import {
  checkedNothing,
  count,
  formatCounts,
  formatReport,
  placeOf,
  type Delivery,
  type Pruning,
  type Report,
  type RouteTable,
} from '@ziggy/check';

/** Empty if there is nothing to say. `isBrief` leaves the findings out. */
export function describeFindings(report: Report, root: string, isBrief: boolean): string {
  if (report.findings.length === 0 && !checkedNothing(report)) return '';
  if (isBrief) return `${formatCounts(report)} The client build has the details.`;
  return `\n${formatReport(report, root)}`;
}

export interface Shipping {
  whole: RouteTable;
  pruning: Pruning;
  deliveries: Delivery[];
  /** Whether the module that holds the pruned table is part of the app. */
  isImported: boolean;
}

/** It claims a saving only if the pruned table is the one that is sent. */
export function describePruning(
  { whole, pruning, deliveries, isImported }: Shipping,
  root: string,
): { summary: string; warnings: string[] } {
  const size = ({ routes }: RouteTable): number => Object.keys(routes).length;
  const bytes = ({ routes }: RouteTable): number => Buffer.byteLength(JSON.stringify(routes));
  const { table, causes, unusedKeep } = pruning;
  const share = `${size(table)} of ${count(size(whole), 'route')}`;

  const obstacles = deliveries
    .filter(({ isWhole }) => isWhole)
    .map(
      (found) =>
        `The whole table is sent, by ${found.what} at ${placeOf(found, root)}. ` +
        (found.what === 'toInertia()' ? 'Give it `routes: false`.' : 'Remove it, or give it a group.'),
    );
  if (!isImported)
    obstacles.push('Nothing imports the routes file, which is the one that is pruned. Set `bundle: true`.');

  const lines = [
    obstacles.length > 0
      ? `\`prune\` saves nothing as the app is set up, though the sources need only ${share}`
      : `kept ${share}, ${bytes(table).toLocaleString('en-US')} of ${count(bytes(whole), 'byte')}`,
    ...causes.map((cause) => `  ${placeOf(cause, root)} keeps ${cause.keeps}: ${cause.what}`),
  ];
  return {
    summary: lines.join('\n'),
    warnings: [
      ...obstacles,
      ...unusedKeep.map((pattern) => `'${pattern}' in the \`keep\` option matches no route.`),
    ],
  };
}
