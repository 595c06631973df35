import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { command, createEndpoint, createProject, routesFile, table } from './support/project';

/** Long enough for a run that should not start to show itself. */
const quiet = () => setTimeout(700);

test('runs at the start, and for route files, classes, Folio pages and the config alone', async () => {
  const project = createProject({
    'app/Models/Post.php': '',
    'config/app.php': '',
    'resources/views/pages/index.blade.php': '',
  });
  await project.serve({ command });
  expect(project.finishedRuns()).toBe(1);

  let runs = 1;
  for (const file of [
    'routes/admin/users.php',
    'app/Models/Post.php',
    'app/Http/Requests/StorePost.php',
    'app/Enums/Status.php',
    'config/ziggy.php',
    'resources/views/pages/[id].blade.php',
  ]) {
    project.write(file, 'changed');
    await expect.poll(project.finishedRuns).toBe(++runs);
  }
  rmSync(join(project.root, 'routes/admin/users.php'));
  await expect.poll(project.finishedRuns).toBe(++runs);

  for (const file of ['main.js', 'routes/notes.md', 'config/app.php', 'resources/views/app.blade.php'])
    project.write(file, 'changed');
  await quiet();
  expect(project.events()).toHaveLength(runs * 2);
});

test("`watch` takes globs, directories and exclusions, outside Vite's root too", async () => {
  const project = createProject({ 'front/main.js': '', 'modules/blog/a.php': '', 'lang/en.php': '' });
  const watch = ['modules/*/{routes,web}.php', 'lang', '!modules/old/**'];
  await project.serve({ command, cwd: '..', watch }, { root: join(project.root, 'front') });

  project.write('modules/blog/routes.php', '');
  await expect.poll(project.finishedRuns).toBe(2);
  project.write('lang/en.php', 'changed');
  await expect.poll(project.finishedRuns).toBe(3);

  project.write('modules/old/routes.php', '');
  project.write('routes/web.php', '{ }');
  await quiet();
  expect(project.events()).toHaveLength(6);
});

test('a burst of changes leads to one run', async () => {
  const project = createProject();
  await project.serve({ command, debounce: 500 });
  for (const name of 'abcde') {
    project.write(`routes/${name}.php`, '');
    await setTimeout(20);
  }
  await expect.poll(project.finishedRuns).toBe(2);
  await quiet();
  expect(project.events()).toHaveLength(4);
});

test('changes during a run lead to one more run after it', async () => {
  const project = createProject();
  await project.serve({ command, debounce: 0 });
  project.write('routes/web.php', '{"delay":1500}');
  await expect.poll(() => project.events().length).toBeGreaterThan(2);
  for (const name of 'abc') {
    project.write(`routes/${name}.php`, '');
    await setTimeout(100);
  }
  await expect.poll(project.finishedRuns).toBe(3);
  await quiet();
  expect(project.events().map((event) => event === 'end')).toEqual([false, true, false, true, false, true]);
});

test("a restarted server's run waits for the old server's", async () => {
  const project = createProject();
  const server = await project.serve({ command });
  project.write('routes/web.php', '{"delay":1000}');
  await expect.poll(() => project.events().length).toBe(3);
  await server.restart();
  expect(project.events().map((event) => event === 'end')).toEqual([false, true, false, true, false, true]);
});

test('a request for the routes file waits for a pending run', async () => {
  const project = createProject({ 'ziggy.json': table('old') });
  const server = await project.serve({ source: 'ziggy.json', debounce: 500 });
  const load = async () => (await fetch(server.resolvedUrls.local[0] + routesFile)).text();
  expect(await load()).toContain('"old"');

  const noticed = new Promise((resolve) =>
    server.watcher.on('change', (file) => file.endsWith('.json') && resolve()),
  );
  project.write('ziggy.json', table('new'));
  await noticed;
  expect(await load()).toContain('"new"');
});

test('a server starts with a broken source, says why, and recovers', async () => {
  const project = createProject();
  await project.serve({ source: 'ziggy.json' });
  expect(project.logs.join('\n')).toMatch(/\[ziggy\] Could not read .*ziggy\.json/);

  project.write('ziggy.json', table('home'));
  await expect.poll(() => project.logs).toContain('[ziggy] the routes load again');
  expect(project.read(routesFile)).toContain('"home"');
});

test('a failing endpoint is tried again, and its error is logged once', async () => {
  let requests = 0;
  const { url } = await createEndpoint((_, response) =>
    response.writeHead(++requests < 3 ? 503 : 200).end(table('home')),
  );
  const project = createProject();
  await project.serve({ source: url });
  await expect.poll(() => project.has(routesFile)).toBe(true);
  expect(project.logs.filter((line) => line.includes('answered 503'))).toHaveLength(1);
});

test('`poll` follows an endpoint until the server closes', async () => {
  let requests = 0;
  let body = table('old');
  const { url } = await createEndpoint((_, response) => (requests++, response.end(body)));
  const project = createProject();
  const server = await project.serve({ source: url, poll: 50 });
  body = table('new');
  await expect.poll(() => project.read(routesFile)).toContain('"new"');

  await server.close();
  await setTimeout(200);
  const atClose = requests;
  await quiet();
  expect(requests).toBe(atClose);
});
