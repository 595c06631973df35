import '@inertiajs/core';

declare module '@inertiajs/core' {
  interface InertiaConfig {
    sharedPageProps: { status: string | null };
  }
}
