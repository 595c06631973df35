import { mkdirSync, mkdtempSync, realpathSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

const required = (name, binding) => ({ name, required: true, binding });

/** The kinds of route in a table, each with a call that both packages accept, in strict mode too. */
const kinds = [
  { action: 'index', parameters: () => [], params: () => undefined },
  { action: 'show', parameters: (item) => [required(item, 'slug')], params: (item) => `{ ${item}: post }` },
  { action: 'update', parameters: (item) => [required(item, 'id')], params: () => '1' },
  {
    action: 'comments.show',
    parameters: (item) => [required(item, 'slug'), required('comment', 'id')],
    params: () => '[post, 2]',
  },
  {
    action: 'archive',
    parameters: (item) => [required(item), { name: 'year', required: false }],
    params: (item) => `{ ${item}: 1, year: 2024, _query: { page: 2 } }`,
  },
];

function routeAt(index) {
  const { action, parameters, params } = kinds[index % kinds.length];
  const item = `item${Math.floor(index / kinds.length)}`;
  return { item, name: `${item}s.${action}`, parameters: parameters(item), params: params(item) };
}

/** Four calls in five build a URL, and the fifth is a `current()`, by name or by pattern. */
function callTo({ item, name, params }, index) {
  if (index % 10 === 4) return `route().current('${item}s.*');`;
  if (index % 10 === 9) return `route().current('${name}');`;
  return `route('${name}'${params ? `, ${params}` : ''});`;
}

function generatedTypes(table) {
  const list = Object.fromEntries(table.map(({ name, parameters }) => [name, parameters]));
  return `declare module 'ziggy-js' { interface RouteList ${JSON.stringify(list, null, 2)} }\nexport {};`;
}

function configLiteral(table) {
  const routes = table.map(({ name, parameters }) => {
    const uri = [name, ...parameters.map((each) => `{${each.name}${each.required ? '' : '?'}}`)].join('/');
    const bindings = Object.fromEntries(parameters.map((each) => [each.name, each.binding]));
    return [name, { uri, methods: ['GET'], bindings }];
  });
  return JSON.stringify({ url: 'https://app.test', routes: Object.fromEntries(routes) }, null, 2);
}

/**
 * Writes an app to a new temporary directory, with the package at `library` installed as `ziggy-js`.
 * It ends in a call that must be an error, so it only compiles if the route types are in force.
 */
export function writeProject({ library, routes, calls, strict = false, inferred = false, extra = '' }) {
  const table = Array.from({ length: routes }, (_, index) => routeAt(index));
  // A prime stride spreads the calls over the table, and the drift pairs every kind with every call.
  const called = (index) => table[(index * 7919 + Math.floor(index / 10)) % routes];

  const files = {
    'tsconfig.json': JSON.stringify({
      compilerOptions: {
        target: 'es2022',
        lib: ['es2022', 'dom'],
        module: 'esnext',
        moduleResolution: 'bundler',
        types: [],
        strict: true,
        skipLibCheck: true,
        noEmit: true,
      },
    }),
    'routes.d.ts': inferred ? '' : generatedTypes(table),
    'strict.d.ts': strict
      ? `declare module 'ziggy-js' { interface TypeConfig { strictRouteNames: true } }\nexport {};`
      : '',
    'app.ts': [
      inferred
        ? `import { createRoute } from 'ziggy-js';\nconst route = createRoute(${configLiteral(table)});`
        : `import { route } from 'ziggy-js';`,
      'declare const post: { id: number; slug: string };',
      ...Array.from({ length: calls }, (_, index) => callTo(called(index), index)),
      extra,
      `// @ts-expect-error\nroute('item0s.show', { item0: { title: 'No slug' } });`,
    ].join('\n'),
  };

  const directory = mkdtempSync(join(tmpdir(), 'ziggy-types-'));
  mkdirSync(join(directory, 'node_modules'));
  symlinkSync(realpathSync(library), join(directory, 'node_modules/ziggy-js'), 'junction');
  for (const [name, text] of Object.entries(files)) writeFileSync(join(directory, name), text);
  return directory;
}
