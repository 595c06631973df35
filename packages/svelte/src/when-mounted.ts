import { onMount } from 'svelte';

/** Runs `action` once the calling component has mounted, or at once outside one. Never on a server. */
export function whenMounted(action: () => void | (() => void)): void {
  try {
    onMount(action);
  } catch {
    if (globalThis.document) action();
  }
}
