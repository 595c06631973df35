import { runArtisan } from '@ziggy/check';
import { expect, onTestFinished, test, vi } from 'vitest';
import { artisanArguments } from '../src/artisan/arguments';
import { resolveSettings } from '../src/settings';

vi.mock('node:path', async (original) => (await original()).win32);

test.each([
  [String.raw`resources\js\routes.ts`, 'resources/js/routes.js'],
  ['src\\', 'src/ziggy.js'],
  [String.raw`c:\My Sites\front\ziggy.js`, '../front/ziggy.js'],
  [String.raw`D:\front\ziggy.js`, String.raw`D:\front\ziggy.js`],
])('the Windows path %s reaches artisan as %s', (path, argument) => {
  expect(artisanArguments(resolveSettings({ path }, 'C:/My Sites/app'))[0]).toBe(argument);
});

test('a drive letter is not taken for a URL scheme', () => {
  expect(resolveSettings({ source: 'D://data/ziggy.json' }, 'C:/app').source).toEqual({
    kind: 'file',
    file: String.raw`D:\data\ziggy.json`,
  });
});

test('a batch file is refused, since only a shell could run it', async () => {
  vi.stubGlobal('process', { ...process, platform: 'win32' });
  onTestFinished(() => vi.unstubAllGlobals());
  await expect(runArtisan({ command: ['herd.BAT', 'php'], cwd: '.' })).rejects.toThrow(
    'Only a shell can run herd.BAT',
  );
});
