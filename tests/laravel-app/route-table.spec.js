import { expect, test } from '@playwright/test';
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Ziggy } from '../../apps/blog/ziggy.js';

const apps = join(import.meta.dirname, '../../apps');

test('the route table of the other apps is what artisan generates', () => {
  const options = ['--types', '--group=blog', '--url=http://localhost'];
  const generated = test.info().outputPath();
  const fix = `In apps/laravel, run: php artisan ziggy:generate ../blog ${options.join(' ')}`;

  execFileSync('php', ['artisan', 'ziggy:generate', generated, ...options], { cwd: join(apps, 'laravel') });

  for (const file of ['ziggy.js', 'ziggy.d.ts']) {
    expect(readFileSync(join(apps, 'blog', file), 'utf8'), fix).toBe(
      readFileSync(join(generated, file), 'utf8'),
    );
  }
});

test("the typed form's declarations are what artisan generates", () => {
  const options = ['--types-only', '--only=inertia.feedback.store'];
  const generated = test.info().outputPath();
  const fix = `In apps/laravel, run: php artisan ziggy:generate resources/inertia/vue ${options.join(' ')}`;

  execFileSync('php', ['artisan', 'ziggy:generate', generated, ...options], { cwd: join(apps, 'laravel') });

  expect(readFileSync(join(apps, 'laravel/resources/inertia/vue/ziggy.d.ts'), 'utf8'), fix).toBe(
    readFileSync(join(generated, 'ziggy.d.ts'), 'utf8'),
  );
});

test('the config endpoint serves that table with the URL of the request', async ({ request, baseURL }) => {
  const response = await request.get('/api/ziggy/blog');

  expect(await response.json()).toEqual({ ...Ziggy, url: baseURL, port: Number(new URL(baseURL).port) });
});
