import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { splitCommand } from '@ziggy/check';
import { expect, test } from 'vitest';
import ziggy from '../src/index';
import { createProject, table } from './support/project';

test.each([
  [{ exept: 'admin.*' }, 'no option `exept`'],
  [
    { only: [1] },
    '`only` option of ziggy() must be a string or a list of strings, each with a name in it, not [ 1 ]',
  ],
  [{ only: ' , ' }, '`only` option'],
  [{ group: ['admin', ''] }, '`group` option'],
  [{ check: 'fail' }, "must be 'warn', 'error' or false"],
  [{ command: [] }, '`command` option'],
  [{ timeout: Infinity }, '`timeout` option'],
  [{ debounce: '5' }, '`debounce` option'],
  [{ url: 'app.test' }, 'must be a base URL'],
  [{ source: 'ziggy.json', command: 'php artisan' }, 'both `source` and `command`'],
  [{ source: 'ziggy.json', group: 'admin' }, '`group` cannot filter a JSON `source`'],
  ['ziggy.json', 'takes an object of options'],
])('%j is refused at once', (options, message) => {
  expect(() => ziggy(options)).toThrow(message);
});

test.each([
  [{ source: 'ftp://127.0.0.1/ziggy' }, 'not a valid http or https URL'],
  [{ source: 'http://user:secret@127.0.0.1/ziggy' }, 'holds a login'],
  [{ path: 'a.js', types: 'a.js' }, 'must name different files'],
  [{ path: 'a.js', source: 'a.js' }, 'must name different files'],
  [{ sources: 'src/**' }, 'does not exist. It takes no globs'],
  [{ command: '"php artisan' }, 'unclosed quote'],
])('%j is refused when Vite starts', async (options, message) => {
  await expect(createProject().build(options)).rejects.toThrow(message);
});

test('a command splits at spaces outside quotes and keeps its backslashes', () => {
  expect(splitCommand(String.raw` "C:\Program Files\php.exe"  -d x='a "b"' artisan`)).toEqual([
    String.raw`C:\Program Files\php.exe`,
    '-d',
    'x=a "b"',
    'artisan',
  ]);
});

test.each([
  [{ path: 'src/routes.ts' }, ['src/routes.js', 'src/routes.d.ts']],
  [{ path: 'src/' }, ['src/ziggy.js', 'src/ziggy.d.ts']],
  [{ path: 'routes' }, ['routes/ziggy.js', 'routes/ziggy.d.ts']],
  [{ types: 'types/' }, ['resources/js/ziggy.js', 'types/ziggy.d.ts']],
  [{ cwd: 'routes', path: 'a.js' }, ['routes/a.js', 'routes/a.d.ts']],
])('%j writes %j', async (options, [routes, types]) => {
  const project = createProject({ 'ziggy.json': table('home') });
  await project.build({ source: pathToFileURL(join(project.root, 'ziggy.json')), ...options });
  expect(project.read(routes)).toContain('export { Ziggy }');
  expect(project.read(types)).toContain('"home": [];');
});

test('`types: false` writes the routes file alone', async () => {
  const project = createProject({ 'ziggy.json': table('home') });
  await project.build({ source: 'ziggy.json', path: 'a.js', types: false });
  expect([project.has('a.js'), project.has('a.d.ts')]).toEqual([true, false]);
});

test('an empty list in `only` is warned of', async () => {
  const project = createProject({ 'ziggy.json': table('home') });
  await project.build({ source: 'ziggy.json', only: [] });
  expect(project.logs.join()).toContain('every route is written');
});
