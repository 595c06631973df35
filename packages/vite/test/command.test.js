import { join } from 'node:path';
import { expect, test } from 'vitest';
import { command, createProject } from './support/project';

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
  });
  expect(project.events()[0]).toEqual([
    './-my dir/routes.js',
    '--types=types/$HOME.d.ts',
    '--group=a b,"c"',
    '--only=posts.*,$(echo x)',
    '--except=`echo y`; echo z & %PATH%',
    '--url=https://app.test/a&b',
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
