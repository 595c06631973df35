// Preloaded into an SSR entry. Inertia 2's server takes no host, and would listen on every interface at a fixed port.
import { Server } from 'node:http';

const { listen } = Server.prototype;
const { hostname, port } = new URL(process.env.INERTIA_SSR_URL);

Server.prototype.listen = function (_port, onListening) {
  return listen.call(this, Number(port), hostname, onListening);
};
