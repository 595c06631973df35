import type { ComponentInternalInstance } from 'vue';

type Instance = ComponentInternalInstance | null;

let current: Instance = null;

function setCurrent(instance: Instance): void {
  current = instance;
}

/** Stands in for `getCurrentInstance`: Vue tells each copy of itself whose `setup` is running. */
export function followSetups(): () => Instance {
  const setters = (globalThis as { __VUE_INSTANCE_SETTERS__?: unknown[] }).__VUE_INSTANCE_SETTERS__;
  if (setters && !setters.includes(setCurrent)) setters.push(setCurrent);
  return () => current;
}
