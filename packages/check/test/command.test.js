import { readdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { config, createApp } from './support/app';

const broken = `route('nope');`;
const places = (findings) => findings.map(({ file, line, column }) => `${file}:${line}:${column}`);
const check = (app, ...args) => app.run('check', '--routes', 'routes.json', ...args);

test('it prints the place, a code frame and a summary, and exits with 1', async () => {
  const app = createApp({
    'src/a.js': `go(name);\n\tgo(route('posts.indx'));\nroute(name); route('home'); route().t;\n`,
  });
  const { status, out } = await check(app);
  const lines = out.split('\n');

  expect(status).toBe(1);
  expect(lines[0]).toContain("src/a.js:2:11 error unknown-route: Route 'posts.indx' does not exist.");
  expect(lines.slice(1, 4)).toEqual([
    '    1 | go(name);',
    "  > 2 | \tgo(route('posts.indx'));",
    '      | \t         ^',
  ]);
  expect(out).toContain('src/a.js:3:29 warning private-field');
  expect(lines.at(-1)).toBe(
    '1 error and 1 warning. Checked 2 calls in 1 file. Not checked: 1 call with a name that is only known at run time.',
  );
});

test('an error says how to silence it, once', async () => {
  const { out } = await check(createApp({ 'a.js': `${broken}${broken}` }));
  expect(out.match(/ziggy-ignore/g)).toHaveLength(1);
});

test('--verbose lists each call that is not checked, with its reason', async () => {
  const app = createApp({
    'a.js': `route('home');\nroute(name);\napi.route('users');\n['x'].map((name) => fits(name) && route(name));`,
    'b.coffee': `\nroute 'home'`,
  });
  const { status, out } = await check(app, '--verbose');
  expect([status, ...out.split('\n').slice(0, -1)]).toEqual([
    0,
    'a.js:2:1 not checked: a call with a name that is only known at run time',
    "a.js:3:1 not checked: a call of a route() that is not known to be Ziggy's",
    'a.js:4:35 not checked: a call that a wrong name may or may not reach',
    'b.coffee:2:1 not checked: a call in code that is not parsed',
  ]);
});

test.each([
  [`import { route } from 'links'; route('nope')`, 2],
  [`route('nope'); const a = ;`, 2],
  [`route().params`, 0],
  [`log('no links')`, 0],
])('%s checks nothing, and exits with %i', async (text, code) => {
  const { status, out } = await check(createApp({ 'a.js': text }));
  expect([status, out.includes('Nothing was checked')]).toEqual([code, code === 2]);
});

test('warnings alone exit with 0', async () => {
  expect((await check(createApp({ 'a.js': `route().t` }))).status).toBe(0);
});

test('JSON is all that goes to standard output', async () => {
  const { status, out } = await check(createApp({ 'a.js': `\n ${broken}` }), '--format', 'json');
  expect([status, JSON.parse(out)]).toEqual([
    1,
    [{ file: 'a.js', line: 2, column: 8, code: 'unknown-route', message: expect.stringContaining("'nope'") }],
  ]);
});

test('a frame shows the place in a long line, and no control character', async () => {
  const { out } = await check(createApp({ 'a.js': `${'a();'.repeat(5000)}route('no\x1b[2Jpe')` }));
  expect(out).toContain("route('no [2Jpe')");
  expect(out.length).toBeLessThan(600);
});

test.each([
  ['bad.js', `\nconst a = ;`, 2],
  ['bad.vue', `<template>\n\n<a :href="a(" /></template>`, 3],
  ['bad.vue', `<template lang="pug">a</template>`, 1],
  ['bad.svelte', `\n{#if a}`, 2],
  ['bad.js', `${'['.repeat(50_000)}`, 1],
  ['bad.js', Buffer.from([0, 0, 0, 1, 2]), 1],
])('%s, which does not parse, is named, and the rest are checked (%#)', async (file, text, line) => {
  expect(await createApp({ [file]: text, 'good.js': broken }).findings()).toMatchObject([
    { file, line, code: 'parse-error' },
    { file: 'good.js', code: 'unknown-route' },
  ]);
});

test('a file is checked past an error that the parser can go on after', async () => {
  const findings = await createApp({ 'a.ts': `import { A, A } from 'a';\n${broken}` }).findings();
  expect(findings.map(({ code }) => code)).toEqual(['parse-error', 'unknown-route']);
});

describe.each([
  ['a.ts', `// é\n\nconst a = route('nope');\n`, 'a.ts:3:17'],
  ['a.vue', `<template>\n  <!-- é -->\n  <a :href="\n    route('nope')" />\n</template>\n`, 'a.vue:4:11'],
  ['a.svelte', `<p>é</p>\n\n<a href={route('nope')}>a</a>\n`, 'a.svelte:3:16'],
])('%s gives the same place', (file, text, place) => {
  test.each([
    ['as it is', text],
    ['with a BOM', `\uFEFF${text}`],
    ['with CRLF', text.replaceAll('\n', '\r\n')],
    ['with CR', text.replaceAll('\n', '\r')],
    ['in UTF-16', Buffer.from(`\uFEFF${text.replaceAll('\n', '\r\n')}`, 'utf16le')],
    ['in big-endian UTF-16 with no BOM', Buffer.from(text, 'utf16le').swap16()],
    ['in Latin-1', Buffer.from(text, 'latin1')],
  ])('%s', async (_name, bytes) => {
    expect(places(await createApp({ [file]: bytes }).findings())).toEqual([place]);
  });
});

test('a name in another code page is reported with its cause', async () => {
  const [{ message }] = await createApp({ 'A.JS': Buffer.from(`route('café')`, 'latin1') }).findings();
  expect(message).toContain('Save it as UTF-8');
});

describe('the sources', () => {
  const filesWith = async (paths, others, ...args) => {
    const app = createApp({ ...Object.fromEntries(paths.map((path) => [path, broken])), ...others });
    return (await app.findings(...args)).map(({ file }) => file);
  };

  test('of a Laravel app are its resources and those of its modules', async () => {
    const read = [
      'Modules/Shop/Resources/a.js',
      'resources/js/Pages/public/a.js',
      'resources/js/vendor/a.js',
    ];
    const skipped = [
      'fix.js',
      'vendor/a/b/resources/a.js',
      'old/resources/a.js',
      'resources/js/a.test.js',
      'resources/js/a.min.js',
    ];
    expect(await filesWith([...read, ...skipped], { artisan: '', 'old/artisan': '' })).toEqual(read);
  });

  test('of another app are all but what is built, installed or a test', async () => {
    const skipped = [
      'dist/a.js',
      'node_modules/a/a.js',
      '.nuxt/a.js',
      'tests/a.js',
      'src/__tests__/a.js',
      'a.d.ts',
    ];
    expect(await filesWith(['a.js', 'src/build/a.js', ...skipped])).toEqual(['a.js', 'src/build/a.js']);
  });

  test('are those that are named, each once', async () => {
    const paths = ['a.js', 'b/a.js', 'c.test.js'];
    expect(await filesWith(paths, {}, 'b', 'b/a.js', 'c.test.js')).toEqual(['b/a.js', 'c.test.js']);
  });

  test('may hold links that lead in a circle or nowhere', async () => {
    const app = createApp({ 'src/a.js': broken });
    symlinkSync('.', join(app.root, 'src/loop'));
    symlinkSync('gone.js', join(app.root, 'src/b.js'));
    expect(places(await app.findings())).toEqual(['src/a.js:1:7']);
  });
});

describe('--routes', () => {
  const json = JSON.stringify(config);
  const merge = `if (typeof window !== 'undefined' && window.Ziggy) { Object.assign(Ziggy.routes, window.Ziggy.routes); }`;

  test.each([
    [
      'ziggy.js',
      `// Generated\nconst Ziggy = ${json};\n${merge}\nexport { Ziggy };\nthrow new Error('never run');`,
    ],
    [
      'ziggy.js',
      `const Ziggy = { url: import.meta.env.URL, port: false, defaults: [], routes: { home: { uri: '/', methods: ['GET'], domain: null, }, 404: { uri: 'x', methods: ['GET'] } } };`,
    ],
    ['ziggy.js', `export const Ziggy = JSON.parse(${JSON.stringify(json)});`],
    ['ziggy.ts', `export default ${json} as const;`],
    ['saved.json', Buffer.from(`\uFEFF${json}\r\n`, 'utf16le')],
  ])('reads %s (%#)', async (file, content) => {
    const app = createApp({ [file]: content, 'a.js': `route('home'); ${broken}` });
    expect((await app.run('check', 'a.js', '--routes', file)).out).toContain('1 error and 0 warnings');
  });

  test('adds up when it is repeated', async () => {
    const admin = JSON.stringify({ url: '', routes: { nope: { uri: 'a', methods: ['GET'] } } });
    expect(
      await createApp({ 'admin.json': admin, 'a.js': `route('home'); ${broken}` }).findings(
        '--routes=admin.json',
      ),
    ).toEqual([]);
  });
});

test('with no --routes it asks artisan, and leaves no file behind', async () => {
  const artisan = `require('fs').writeFileSync(process.argv[3], 'const Ziggy = ${JSON.stringify(config)};'); console.log('Wrote it');`;
  const stale = `const Ziggy = { url: '', routes: { nope: { uri: 'a', methods: ['GET'] } } };`;
  const app = createApp({
    artisan,
    'resources/js/ziggy.js': stale,
    'resources/js/a.js': broken,
    'storage/framework/a': '',
  });
  const { status, err } = await app.run('check', '--command', `"${process.execPath}" artisan ziggy:generate`);
  expect([status, err, readdirSync(join(app.root, 'storage/framework'))]).toEqual([1, '', ['a']]);
});

test.each([
  [[], 'Name a command.'],
  [['chek'], "There is no command 'chek'"],
  [['check', '--route=a'], "Unknown option '--route'"],
  [['check', '--format=xml'], '--format must be text or json'],
  [['check', '--command=no-such-php'], /could not start[^]*--routes/],
  [['check', '--routes=none.json'], 'Could not read the routes in none.json (ENOENT)'],
  [['check', '--routes=a.js'], 'a.js holds no Ziggy config'],
  [['check', '--routes=computed.js'], 'computes a part of its config, on line 2'],
  [['check', '--routes=docs/list.json'], 'not a Ziggy config'],
  [['check', '--routes=routes.json', 'nowhere'], "There is no file or folder 'nowhere'"],
  [['check', '--routes=routes.json', 'docs'], 'Found no JavaScript'],
])('%j exits with 2 and says why', async (args, message) => {
  const app = createApp({
    'a.js': '',
    'docs/list.json': '[]',
    'computed.js': `const Ziggy = {\nroutes: load() }`,
  });
  const { status, out, err } = await app.run(...args);
  expect([status, out]).toEqual([2, '']);
  expect(err).toMatch(message);
});

test('--version prints the version', async () => {
  expect(await createApp().run('--version')).toMatchObject({ status: 0, out: '1.2.3' });
});

test('--help prints the usage', async () => {
  expect(await createApp().run('--help')).toMatchObject({
    status: 0,
    out: expect.stringContaining('--routes FILE'),
  });
});
