import { writeFileSync } from 'node:fs';
import { build } from 'vite';
import ziggy from './vendor/ziggy/laravel/dist/vite.js';
import { Ziggy } from './config.js';

writeFileSync('routes.json', JSON.stringify(Ziggy));
writeFileSync(
  'entry.js',
  `import { createSSRApp } from 'vue';
  import { renderToString } from 'vue/server-renderer';
  import { createRoute } from './vendor/ziggy/laravel';
  import { useRoute, ZiggyVue } from './vendor/ziggy/laravel/dist/vue.js';
  import { describe } from './config.js';
  import { Ziggy } from './generated/ziggy.js';

  const config = { ...Ziggy, location: '${Ziggy.location}' };
  const html = await renderToString(createSSRApp({ render: () => describe(useRoute()) }).use(ZiggyVue, config));
  console.log(html === describe(createRoute(config)) && html);`,
);
await build({
  logLevel: 'error',
  plugins: [ziggy({ source: 'routes.json', path: 'generated/ziggy.js' })],
  build: { ssr: 'entry.js' },
});
await import('./dist/entry.js');
