import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { onTestFinished } from 'vitest';
import { runCommand } from '../../src/index';

export const get = (uri, more) => ({ uri, methods: ['GET', 'HEAD'], ...more });

export const config = {
  url: 'https://app.test',
  port: null,
  defaults: { locale: 'en' },
  routes: {
    home: get('/'),
    'posts.index': get('posts'),
    'posts.show': get('posts/{post}', { bindings: { post: 'slug' }, wheres: { post: '[a-z]+' } }),
    'posts.update': { uri: 'posts/{post}', methods: ['PUT'] },
    'posts.comments.show': get('posts/{post}/comments/{comment}'),
    'store.customers.search': get('customers/search'),
    'custom.search': get('custom/search'),
    archive: get('archive/{year?}'),
    about: get('{locale}/about'),
    'team.home': get('teams/{team}'),
    'tenant.post': get('p/{post}', { domain: '{tenant}.app.test' }),
  },
  encoding: 'strict',
};

/** An app in a temporary directory, removed when the test ends. */
export function createApp(files) {
  const root = realpathSync(mkdtempSync(join(tmpdir(), 'ziggy check (é) ')));
  onTestFinished(() => rmSync(root, { recursive: true, force: true }));

  function write(path, content) {
    mkdirSync(dirname(join(root, path)), { recursive: true });
    writeFileSync(join(root, path), content);
  }
  for (const entry of Object.entries({ 'routes.json': JSON.stringify(config), ...files })) write(...entry);

  async function run(...args) {
    const [out, err] = [[], []];
    const terminal = { log: (text) => out.push(text), error: (text) => err.push(text) };
    const status = await runCommand(args, root, terminal, '1.2.3');
    return { status, out: out.join('\n'), err: err.join('\n') };
  }

  async function findings(...args) {
    const { out, err } = await run('check', '--routes=routes.json', '--format=json', ...args);
    if (!out) throw new Error(err);
    return JSON.parse(out);
  }
  return { root, write, run, findings };
}

/** The codes of the findings in one source file, with other files beside it. */
export async function codesIn(file, text, others) {
  return (await createApp({ ...others, [file]: text }).findings()).map(({ code }) => code);
}
