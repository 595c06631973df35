import Layout from '@example/svelte/Layout.svelte';
import type { ResolvedComponent } from '@inertiajs/svelte';

export async function resolve(name: string): Promise<ResolvedComponent> {
  return { ...(await import(`@example/svelte/pages/${name}.svelte`)), layout: Layout };
}
