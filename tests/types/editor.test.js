// What an editor shows, asked of the same language service that it uses.
import ts from 'typescript';
import { describe, expect, test } from 'vitest';
import { inPackage } from './compiler.js';

const FILE = inPackage('editing.ts').replaceAll('\\', '/');

/** Returns a function that opens some code, where `|` marks the cursor, beside these fixtures. */
function createEditor(...fixtures) {
  let source = '';
  const service = ts.createLanguageService({
    ...ts.sys,
    useCaseSensitiveFileNames: () => ts.sys.useCaseSensitiveFileNames,
    getCompilationSettings: () => ({ strict: true, types: [], lib: ['lib.es2022.d.ts', 'lib.dom.d.ts'] }),
    getDefaultLibFileName: ts.getDefaultLibFilePath,
    getScriptFileNames: () => [FILE, ...fixtures.map((name) => inPackage('fixtures', name))],
    getScriptVersion: (name) => (name === FILE ? source : ''),
    getScriptSnapshot: (name) => ts.ScriptSnapshot.fromString(name === FILE ? source : ts.sys.readFile(name)),
  });

  return (code) => {
    const marked = `import { createRoute, route } from 'ziggy-js';\n${code}`;
    const cursor = marked.indexOf('|');
    source = marked.replace('|', '');
    return {
      suggestions: () => service.getCompletionsAtPosition(FILE, cursor)?.entries.map(({ name }) => name),
      hoverTags: () => service.getQuickInfoAtPosition(FILE, cursor).tags?.map(({ name }) => name),
      errors: () =>
        service
          .getSemanticDiagnostics(FILE)
          .map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, '\n'))
          .join('\n'),
    };
  };
}

const loose = createEditor('ziggy.d.ts');
const strict = createEditor('ziggy.d.ts', 'strict.d.ts');

describe.each([
  ['generated types', loose],
  ['strict mode', strict],
])('suggestions with %s', (_, open) => {
  test.each([
    "route('|')",
    "route('|', 1)",
    "route.request('|')",
    "route.form('|')",
    "route.link('|')",
    "route.link('home', {}, { section: '|' })",
    "route.has('|')",
    "route().current('|')",
    "route.current(['home', '|'])",
  ])('names in %s', (code) => {
    expect(open(code).suggestions()).toEqual(expect.arrayContaining(['archive', 'posts.show']));
  });

  test.each(['route', 'route.request', 'route.form', 'route.link', 'route.current'])(
    'parameters in %s',
    (callee) => {
      const suggestions = open(`${callee}('posts.comments.show', { | })`).suggestions();

      expect(suggestions).toEqual(expect.arrayContaining(['post', 'comment', '_query', '_fragment']));
      expect(suggestions).not.toContain('year');
      expect(suggestions).not.toContain('getTime');
    },
  );

  test('the binding key of a model', () => {
    expect(open("route('posts.show', { post: { | } })").suggestions()).toContain('slug');
  });
});

test('suggestions from a config literal', () => {
  const open = createEditor();
  const own = "const own = createRoute({ url: '', routes: { tag: { uri: 'tags/{label}', methods: [] } } });";

  expect(open(`${own} own('|')`).suggestions()).toEqual(['tag']);
  expect(open(`${own} own('tag', { | })`).suggestions()).toContain('label');
});

test.each([
  "rou|te('home')",
  "rou|te('posts.show', 1)",
  'rou|te()',
  'create|Route()',
  "route.cur|rent('home')",
  "route.h|as('home')",
  'route.par|ams',
  "route.res|olve('/')",
  "route.req|uest('home')",
  "route.fo|rm('home')",
  'route.with|Query({})',
  'route.con|figure({})',
])('the hover at %s has an example', (code) => {
  expect(loose(code).hoverTags()).toContain('example');
});

test('the error for a call with no params names the missing parameter', () => {
  expect(strict("route('posts.show')").errors()).toContain('missingParameter: "post"');
});

describe.each([
  ['generated types', loose],
  ['strict mode', strict],
])('errors with %s', (_, open) => {
  test.each(['route', 'route.request', 'route.form'])('%s names the missing key', (callee) => {
    expect(open(`${callee}('posts.comments.show', { post: 'a' })`).errors()).toContain(
      "Property 'comment' is missing",
    );
  });

  test("route() does not blame 'undefined'", () => {
    expect(open("route('posts.comments.show', { post: 'a' })").errors()).not.toContain("type 'undefined'");
  });
});

test('the types take what core takes', () => {
  const code = `
    declare module 'ziggy-js' {
      interface RouteList {
        many: [{ name: 'ids'; required: true; list: true }];
        user: [{ name: 'userId'; required: true; aliases: ['user_id'] }];
      }
    }
    declare const day: { toJSON(): string };
    route('many', { ids: [1, { id: 2 }] });
    route('user', { user_id: 1 });
    route('archive', { year: day, _query: location.search });
    Object.keys(route.config.routes);`;
  expect(strict(code).errors()).toBe('');
  expect(strict("route('tags.show', { tag: [1] })").errors()).toContain('not assignable');
});
