// Installs the older Laravel adapters, and builds the example, and its pages with every other set-up, on Inertia 3 and 2.
import { execFileSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import inertiaPlugin from '@inertiajs/vite';
import { svelte } from '@sveltejs/vite-plugin-svelte';
import react from '@vitejs/plugin-react';
import vue from '@vitejs/plugin-vue';
import { build } from 'vite';
import { inApp, inSuite } from './support/paths.js';

// Only development builds warn of every hydration mismatch.
process.env.NODE_ENV = 'development';

const example = inApp('resources/inertia');
const run = (program, args, cwd) => execFileSync(program, args, { cwd, stdio: 'inherit' });

const entriesIn = (directory, setUp, file) => ({
  [`${setUp}-vue`]: `${directory}/vue/${file}.ts`,
  [`${setUp}-react`]: `${directory}/react/${file}.tsx`,
  [`${setUp}-svelte`]: `${directory}/svelte/${file}.ts`,
});

/** `root` is the package whose Inertia and Vue are used. */
const VERSIONS = {
  3: {
    root: inApp(),
    plugins: () => [inertiaPlugin({ ssr: { sourcemap: false } })],
    entries: () => ({
      ...entriesIn(example, 'current', 'app'),
      ...entriesIn(inSuite('v3/released'), 'released', 'app'),
      ...entriesIn(inSuite('v3/bundled'), 'bundled', 'app'),
    }),
  },
  // This package pins Vue: from 3.5.44 on, Inertia 2's server render is the text `[object Promise]`.
  2: {
    root: inSuite(''),
    plugins: () => [],
    entries: (file) => ({
      ...entriesIn(inSuite('v2'), 'current', file),
      ...entriesIn(inSuite('v2/released'), 'released', file),
      'current-breeze': `${example}/breeze/${file}.js`,
    }),
  },
};

function buildVersion(version, ssr) {
  const { root, plugins, entries } = VERSIONS[version];
  return build({
    root,
    configFile: false,
    publicDir: false,
    base: '/build/',
    logLevel: 'warn',
    plugins: [...plugins(), vue(), react(), svelte({ configFile: false })],
    resolve: {
      alias: { '@example': example },
      dedupe: ['@inertiajs/core', '@inertiajs/react', '@inertiajs/svelte', '@inertiajs/vue3', 'vue'],
    },
    // An import that is left to Node would find this package's Inertia 2.
    ssr: { noExternal: version === 3 ? true : undefined },
    build: {
      ssr,
      outDir: inSuite(`dist/v${version}/${ssr ? 'ssr' : 'public/build'}`),
      emptyOutDir: true,
      reportCompressedSize: false,
      rolldownOptions: {
        input: ssr ? entries('ssr') : { ...entries('app'), probe: inSuite('support/probe.js') },
        output: { entryFileNames: '[name].js' },
      },
    },
  });
}

for (const adapter of ['laravel/adapter-1', 'laravel/adapter-2']) {
  if (!existsSync(inSuite(`${adapter}/vendor/autoload.php`)))
    run('composer', ['update', '--no-interaction', '--no-progress', '--no-audit'], inSuite(adapter));
}

run(
  'php',
  ['artisan', 'ziggy:generate', inSuite('v3/bundled/ziggy.js'), '--realpath', '--except=inertia.member.*'],
  inApp(),
);

run('pnpm', ['run', 'build'], inApp());

for (const version of [3, 2]) {
  for (const ssr of [false, true]) await buildVersion(version, ssr);
}
