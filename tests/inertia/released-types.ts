import '@inertiajs/core';
import type { Config } from 'ziggy-js';

declare module '@inertiajs/core' {
  interface InertiaConfig {
    sharedPageProps: { ziggy: Config; status: string | null };
  }
}
