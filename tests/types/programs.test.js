// Augmentations hold for a whole program, so each set-up is a program of its own under programs/.
// What must not compile is marked `@ts-expect-error`, which is itself an error on a line that compiles.
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { CLEAN, inPackage, run, tsc, tsc7 } from './compiler.js';

test.each([
  ['our generated ziggy.d.ts', 'generated'],
  ["a ziggy.d.ts in tightenco/ziggy's format", 'tightenco'],
  ['the ziggy.d.ts of earlier releases', 'released'],
  ['strictRouteNames', 'strict'],
  ['defaultParameters', 'default-parameters'],
  ['no generated types, and configs from JSON and JavaScript', 'untyped'],
  ['a config literal', 'inferred'],
  ['a config literal under strictRouteNames', 'inferred-strict'],
  ['the global route', 'global'],
  ['the one from ziggy-js/global', 'global/tsconfig.imported.json'],
  ['ziggy-js/react alone', 'react'],
  ["Inertia's Link, Form and router", 'inertia'],
  ['an app written for ziggy-js 2.6.4', 'compat'],
  ['that same app against ziggy-js 2.6.4', 'compat/tsconfig.reference.json'],
])('TypeScript 6 and 7: %s', async (_, program) => {
  expect(await tsc(`programs/${program}`)).toEqual(CLEAN);
  expect(await tsc7(`programs/${program}`)).toEqual(CLEAN);
});

test('vue-tsc: ziggy-js/vue alone, with templates', async () => {
  expect(await run('vue-tsc', 'bin/vue-tsc.js', '--project', 'programs/vue')).toEqual(CLEAN);
});

test('svelte-check: ziggy-js/svelte alone, with $route', async () => {
  const wrongLines = readFileSync(inPackage('programs/svelte/Menu.svelte'), 'utf8')
    .split('\n')
    .flatMap((line, index) => (line.includes('>Wrong:') ? [`Menu.svelte:${index + 1}`] : []));

  const options = ['--workspace', 'programs/svelte', '--tsconfig', 'tsconfig.json', '--output', 'machine'];
  const { output } = await run('svelte-check', 'bin/svelte-check', ...options);
  const errors = [...output.matchAll(/ ERROR "(.+?)" (\d+):/g)].map(([, file, line]) => `${file}:${line}`);

  expect(wrongLines).not.toEqual([]);
  expect(errors, output).toEqual(wrongLines);
});
