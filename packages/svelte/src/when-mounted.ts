import { onMount } from 'svelte';

export type Schedule = (action: () => void | (() => void)) => void;

/** Runs `action` once the calling component has mounted, or at once outside one. Never on a server. */
export const whenMounted: Schedule = (action) => {
  try {
    onMount(action);
  } catch {
    if (globalThis.document) action();
  }
};

/** For a caller that is about to call `hydrate`, which finishes before a microtask can run. */
export const afterHydration: Schedule = (action) => whenMounted(() => queueMicrotask(action));
