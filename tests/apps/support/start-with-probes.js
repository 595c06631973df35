import { serveApps } from '../../../scripts/serve-apps.js';
import { addProbes } from './add-probes.js';

await serveApps([addProbes]);
