import { rmSync } from 'node:fs';
import { expect, onTestFinished, test } from 'vitest';
import { writeProject } from '../../bench/types/project.js';
import { CLEAN, inPackage, tsc } from './compiler.js';

const ANY_ROUTE = `
  const name = route.current();
  if (name) route(name, route.params);
  export const forward = (...args: Parameters<typeof route>) => route(...args);
`;

function project(options) {
  const directory = writeProject({ library: inPackage('node_modules/ziggy-js'), ...options });
  onTestFinished(() => rmSync(directory, { recursive: true }));
  return directory;
}

test.each([
  ['generated types', {}],
  ['strict mode', { strict: true }],
  ['a config literal in strict mode', { strict: true, inferred: true }],
])('5,000 routes compile with %s', async (_, options) => {
  expect(await tsc(project({ routes: 5000, calls: 500, extra: ANY_ROUTE, ...options }))).toEqual(CLEAN);
});

// A count, so it does not depend on the machine. A look-up that visits every route multiplies it by ten.
test('a call instantiates no more types in a table ten times the size', async () => {
  const instantiations = async (routes, calls) => {
    const { code, output } = await tsc(project({ routes, calls, strict: true }), '--extendedDiagnostics');
    expect(code, output).toBe(0);
    return Number(/^Instantiations:\s+(\d+)/m.exec(output)[1]);
  };
  // The difference leaves out what is paid once for the whole table.
  const costOfCalls = async (routes) =>
    (await instantiations(routes, 100)) - (await instantiations(routes, 20));

  expect((await costOfCalls(3000)) / (await costOfCalls(300))).toBeLessThan(1.5);
});
