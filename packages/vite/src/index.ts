import type { Plugin } from 'vite';

export interface ZiggyOptions {
  path?: string;
}

export default function ziggy(options: ZiggyOptions = {}): Plugin {
  return { name: 'ziggy', api: options };
}
