import { writeFileSync } from 'node:fs';
import { build } from 'vite';
import ziggy from 'ziggy-js/vite';
import { Ziggy } from './config.js';

writeFileSync('routes.json', JSON.stringify(Ziggy));
writeFileSync(
  'entry.js',
  `import { createRoute } from 'ziggy-js';
  import { describe } from './config.js';
  import { Ziggy } from './generated/ziggy.js';
  console.log(describe(createRoute({ ...Ziggy, location: '${Ziggy.location}' })));`,
);
await build({
  logLevel: 'error',
  plugins: [ziggy({ source: 'routes.json', path: 'generated/ziggy.js' })],
  build: { lib: { entry: 'entry.js', formats: ['es'], fileName: 'bundle' } },
});
await import('./dist/bundle.js');
