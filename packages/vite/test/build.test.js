import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { build, preview, version } from 'vite';
import { expect, onTestFinished, test } from 'vitest';
import { command, createProject, routesFile, table } from './support/project';

const main = `import { Ziggy } from './${routesFile}'; console.log(Ziggy);`;

test('runs on the Vite that its project names', ({ task }) => {
  expect(version.startsWith('5.')).toBe(task.file.projectName === 'Vite 5');
});

test.each([false, true])('the routes file is written before it is bundled (SSR: %s)', async (ssr) => {
  const project = createProject({ 'main.js': main, 'ziggy.json': table('posts.index') });
  const input = join(project.root, 'main.js');
  const { output } = await project.build(
    { source: 'ziggy.json' },
    { build: { ssr, rollupOptions: { input } } },
  );
  expect(output[0].code).toContain('posts.index');
});

test("the files are there when another plugin's build starts", async () => {
  const project = createProject({ 'ziggy.json': table('home') });
  const config = project.configure({ source: 'ziggy.json' });
  let found;
  config.plugins.unshift({ name: 'checker', buildStart: () => void (found = project.has(routesFile)) });
  await build(config);
  expect(found).toBe(true);
});

test('a plugin that is used for two builds runs for each', async () => {
  const project = createProject();
  const config = project.configure({ command });
  await build(config);
  await build(config);
  expect(project.finishedRuns()).toBe(2);
});

test('`build --watch` runs again for a route file, and not for other files', async () => {
  const project = createProject({ 'routes/admin/users.php': '' });
  const watcher = await project.build(
    { command },
    { build: { watch: {}, rollupOptions: { input: join(project.root, 'main.js') } } },
  );
  onTestFinished(() => watcher.close());
  let builds = 0;
  watcher.on('event', ({ code }) => code === 'END' && builds++);
  await expect.poll(() => builds).toBe(1);
  await setTimeout(300);

  project.write('main.js', 'console.log(2);');
  await expect.poll(() => builds).toBeGreaterThan(1);
  expect(project.finishedRuns()).toBe(1);

  project.write('routes/admin/users.php', 'changed');
  await expect.poll(project.finishedRuns).toBeGreaterThan(1);
});

test('`build --watch` recovers from a failed first run', async () => {
  const project = createProject({ 'main.js': main, 'ziggy.json': '{' });
  const rollupOptions = { input: join(project.root, 'main.js'), output: { entryFileNames: 'main.js' } };
  const watcher = await project.build({ source: 'ziggy.json' }, { build: { watch: {}, rollupOptions } });
  onTestFinished(() => watcher.close());
  await expect.poll(() => project.logs.join()).toContain('is not valid JSON');
  await setTimeout(300);

  project.write('ziggy.json', table('posts.index'));
  await expect.poll(() => project.read('dist/main.js')).toContain('posts.index');
});

test('`vite preview` runs nothing', async () => {
  const project = createProject({ 'dist/index.html': 'built' });
  const server = await preview(project.configure({ command }));
  onTestFinished(() => server.close());
  expect(await (await fetch(server.resolvedUrls.local[0])).text()).toBe('built');
  expect(project.events()).toEqual([]);
});
