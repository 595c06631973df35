// Serves every SSR entry of one build from one process, and prints their addresses by name.
import { once } from 'node:events';
import { readdirSync } from 'node:fs';
import { Server } from 'node:http';
import { basename, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import startServer from '@inertiajs/core/server';

const [directory] = process.argv.slice(2);
const { listen } = Server.prototype;
let listening;

// Inertia 2's server takes no host, and would listen on every interface at a fixed port.
Server.prototype.listen = function () {
  listening = once(listen.call(this, 0, '127.0.0.1'), 'listening').then(() => this.address().port);
  return this;
};

const urls = {};
for (const file of readdirSync(directory).filter((name) => name.endsWith('.js'))) {
  // An Inertia 2 entry starts its server. In a development build, an Inertia 3 entry exports its render function.
  const { default: render } = await import(pathToFileURL(join(directory, file)).href);
  if (render) startServer(render);
  urls[basename(file, '.js')] = `http://127.0.0.1:${await listening}`;
}
console.log(`Serving ${JSON.stringify(urls)}`);
