// Serves the three example apps. Their dev servers share this process, so none can outlive it.
import { createRequire } from 'node:module';
import { fileURLToPath, pathToFileURL } from 'node:url';

const FIRST_PORT = 5173;
const apps = { Vue: 'vue', React: 'react', Svelte: 'svelte' };

/** Starts an app with its own Vite, on this port or the next free one. */
async function serve(directory, port, plugins) {
  const root = fileURLToPath(new URL(`../apps/${directory}`, import.meta.url));
  // SvelteKit looks for its project in the working directory.
  process.chdir(root);
  const vite = await import(pathToFileURL(createRequire(`${root}/`).resolve('vite')).href);
  const server = await vite.createServer({
    root,
    plugins,
    logLevel: 'warn',
    clearScreen: false,
    server: { host: '127.0.0.1', port, strictPort: false },
  });
  return server.listen();
}

export async function serveApps(plugins = []) {
  const servers = [];

  process.on('SIGINT', async () => {
    await Promise.allSettled(servers.map((server) => server.close()));
    process.exit(0);
  });

  console.log('\nThe same blog, three times:\n');

  let port = FIRST_PORT;
  for (const [name, directory] of Object.entries(apps)) {
    const server = await serve(directory, port, plugins);
    servers.push(server);
    port = server.httpServer.address().port + 1;
    console.log(`  ${name.padEnd(8)}${server.resolvedUrls.local[0]}`);
  }

  console.log('\nPress Ctrl-C to stop.');
}
