import { join } from 'node:path';
import { createBuilder } from 'vite';
import { expect, test } from 'vitest';
import { createVitest } from 'vitest/node';
import ziggy from '../src/index';
import { command, createProject, routesFile } from './support/project';

test('the client and SSR environments of one build share one run', async () => {
  const project = createProject();
  const build = (outDir) => ({ build: { outDir, rollupOptions: { input: join(project.root, 'main.js') } } });
  const environments = { client: build('client'), ssr: build('ssr') };
  const builder = await createBuilder(project.configure({ command }, { environments, builder: {} }));
  await builder.buildApp();
  expect([project.has('client/assets'), project.has('ssr'), project.finishedRuns()]).toEqual([true, true, 1]);
});

test.each([
  ['runs nothing when the routes file is there', { [routesFile]: '' }, 0],
  ['runs once when it is missing', {}, 1],
])('Vitest %s', async (_name, files, runs) => {
  const project = createProject(files);
  const vitest = await createVitest(
    'test',
    { root: project.root, config: false, watch: false },
    { plugins: [ziggy({ command })] },
  );
  await vitest.close();
  expect(project.finishedRuns()).toBe(runs);
});
