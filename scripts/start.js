import { serveApps } from './serve-apps.js';

await serveApps();
