import { execFileSync } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { inPackage, tsc7 } from '../../compiler.js';

const PACKAGE = inPackage('../../packages/laravel');

/** A real Laravel app with this package. It stands below tests/types, whose node_modules it uses. */
export function createApp() {
  mkdirSync(inPackage('.cache'), { recursive: true });
  const root = mkdtempSync(inPackage('.cache/app-'));
  cpSync(join(PACKAGE, 'tests/app'), root, { recursive: true });
  cpSync(join(import.meta.dirname, 'ask.php'), join(root, 'ask.php'));

  function write(files) {
    for (const [path, text] of Object.entries(files)) {
      mkdirSync(dirname(join(root, path)), { recursive: true });
      writeFileSync(join(root, path), text);
    }
  }

  write({
    'vendor/autoload.php': `<?php (require '${PACKAGE}/vendor/autoload.php')->addPsr4('App\\\\', dirname(__DIR__).'/app');`,
    'bootstrap/cache/packages.php': `<?php return [['providers' => [Ziggy\\Laravel\\ZiggyServiceProvider::class]]];`,
    'tsconfig.json': JSON.stringify({ extends: '../../tsconfig.base.json', include: ['resources'] }),
  });

  const php = (args, input) => execFileSync('php', args, { cwd: root, input, encoding: 'utf8' });

  return {
    root,
    write,
    read: (path) => readFileSync(join(root, path), 'utf8'),
    generate: () => php(['artisan', 'ziggy:generate', '--types-only']),
    /** Laravel's status for each [method, uri, body]. */
    send: (requests) => JSON.parse(php(['ask.php'], JSON.stringify(requests))),
    /** Whether tsc takes each [type, body]. `{ $file }` stands for a file. */
    async compiles(bodies) {
      const literal = (body) =>
        JSON.stringify(body)
          .replaceAll('\u2028', '\\u2028')
          .replace(/\{"\$file":(".*?")\}/g, 'new File([], $1)');
      const lines = bodies.map(([type, body]) => `{ const _: ${type} = ${literal(body)}; }`);
      const imports = "import type { RouteBody, RouteFormData, RouteQuery } from 'ziggy-js';";
      write({ 'resources/js/bodies.ts': [imports, ...lines].join('\n') });

      const { output } = await tsc7(root, '--skipLibCheck', 'false');
      const errors = output.split('\n').filter((line) => /^\S/.test(line));
      const wrong = errors.map((line) => /bodies\.ts\((\d+),\d+\): error TS2[2-9]/.exec(line)?.[1]);
      if (wrong.includes(undefined)) throw new Error(output);
      return bodies.map((_, index) => !wrong.includes(String(index + 2)));
    },
    remove: () => rmSync(root, { recursive: true }),
  };
}

/** The files of an app with one route for each rule set, named after it. */
export function filesFor({ imports, cases }) {
  const header = `<?php\nnamespace App\\Cases;\n${imports}\n`;
  const files = { 'routes.php': '<?php\n' };

  for (const { name, kind, method, source, parent = 'FormRequest', members = '' } of cases) {
    const isInline = kind === 'inline';
    const action = isInline ? `Request $request) {\n${source}\n}` : `${name}Request $request) {}`;
    if (!isInline)
      files[`app/Cases/${name}Request.php`] =
        `${header}class ${name}Request extends ${parent} {\n${source}\n}`;
    files[`app/Cases/${name}Controller.php`] =
      `${header}class ${name}Controller {\nuse \\Illuminate\\Foundation\\Validation\\ValidatesRequests;\n` +
      `public function __invoke(${action}\n${members}\n}`;
    files['routes.php'] +=
      `Illuminate\\Support\\Facades\\Route::${method}('${name}', App\\Cases\\${name}Controller::class)->name('${name}');\n`;
  }
  return files;
}
