import { join } from 'node:path';
import { createBuilder } from 'vite';
import { expect, test } from 'vitest';
import { createVitest } from 'vitest/node';
import ziggy from '../src/index';
import { command, createProject, routesFile, table } from './support/project';

async function buildClientAndSsr(project, options) {
  const build = (outDir) => ({ build: { outDir, rollupOptions: { input: join(project.root, 'main.js') } } });
  const environments = { client: build('client'), ssr: build('ssr') };
  const builder = await createBuilder(project.configure(options, { environments, builder: {} }));
  await builder.buildApp();
}

test('the client and SSR environments of one build share one run', async () => {
  const project = createProject();
  await buildClientAndSsr(project, { command });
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

test('the client and SSR environments of one build warn once of a local URL', async () => {
  const project = createProject({
    'routes.json': table('home').replace('https://app.test', 'http://localhost'),
    'main.js': `import { Ziggy } from './${routesFile}'; console.log(Ziggy);`,
  });
  await buildClientAndSsr(project, { source: 'routes.json' });
  expect(project.logs.filter((line) => line.includes('starts with http://localhost'))).toHaveLength(1);
});
