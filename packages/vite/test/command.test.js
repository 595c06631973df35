import { join } from 'node:path';
import { expect, test } from 'vitest';
import { command, createProject, routesFile } from './support/project';

test("without `path`, artisan's own config decides where the files go", async () => {
  const project = createProject();
  await project.build({ command });
  expect(project.events()[0]).toEqual(['--types', '--no-interaction']);
});

test('options reach the command as arguments, untouched by any shell', async () => {
  const project = createProject();
  await project.build({
    command,
    path: join(project.root, '-my dir', 'routes.ts'),
    types: 'types/$HOME.d.ts',
    group: ['a b', '"c"'],
    only: ['posts.*', '$(echo x)'],
    except: '`echo y`; echo z & %PATH%',
    url: 'https://app.test/a&b',
    absolute: false,
  });
  expect(project.events()[0]).toEqual([
    './-my dir/routes.js',
    '--types=types/$HOME.d.ts',
    '--group=a b,"c"',
    '--only=posts.*,$(echo x)',
    '--except=`echo y`; echo z & %PATH%',
    '--url=https://app.test/a&b',
    '--relative',
    '--no-interaction',
  ]);
});

test("a command's warnings are shown, and its confirmations are not", async () => {
  const project = createProject({
    'routes/web.php': JSON.stringify({ print: 'No such group.\nWrote a.js' }),
  });
  await project.build({ command });
  expect(project.logs.filter((line) => line.includes('[ziggy]'))).toEqual(['[ziggy] No such group.']);
});

test.each([
  [
    { exit: 3, print: '\u001b[31mParseError\u001b[0m in web.php' },
    {},
    /exited with code 3[^]*\nParseError in web.php/,
  ],
  [{ delay: 20_000 }, { timeout: 200 }, /did not finish within 200 ms/],
  [{}, { command: 'no-such-php artisan' }, /`no-such-php artisan` could not start.*ENOENT/],
  [{}, { cwd: 'backend' }, /backend does not exist/],
])('a build fails with the cause: %j %j', async (behaviour, options, message) => {
  const project = createProject({ 'routes/web.php': JSON.stringify(behaviour) });
  await expect(project.build({ command, ...options })).rejects.toThrow(message);
});

test('with no PHP, the error names the option that uses the generated files', async () => {
  const project = createProject({ [routesFile]: 'export const Ziggy = {};' });
  await expect(project.build({ command: 'no-such-php artisan' })).rejects.toThrow('set `fallback: true`');

  await project.build({ command: 'no-such-php artisan', fallback: true });
  expect(project.logs.join()).toContain(`${routesFile} is used as it is`);
  expect(project.has('dist/assets')).toBe(true);
});

test('`fallback` hides neither a missing file nor a command that fails', async () => {
  const project = createProject({ 'routes/web.php': JSON.stringify({ exit: 1 }) });
  await expect(project.build({ command: 'no-such-php', fallback: true })).rejects.toThrow('there is none');
  project.write(routesFile, 'export const Ziggy = {};');
  await expect(project.build({ command, fallback: true })).rejects.toThrow('exited with code 1');
});
