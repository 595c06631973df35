import type { App } from 'vue';

type Stop = (() => void) | undefined;

interface Hooks {
  /** Returns what to undo when the app unmounts. */
  before(): Stop[];
  /** The first render is over, or there is no server HTML for it to agree with. */
  hydrated(): void;
}

/** A server render never mounts, so it runs none of this. */
export function whileMounted(app: App, { before, hydrated }: Hooks): void {
  const { mount, unmount } = app;
  let stops: Stop[] | undefined;

  app.mount = (target, ...rest) => {
    stops ??= before();
    const container = typeof target === 'string' ? document.querySelector(target) : (target as Element);
    if (!container?.firstChild) hydrated();
    const root = mount(target, ...rest);
    hydrated();
    return root;
  };

  app.unmount = () => {
    stops?.forEach((stop) => stop?.());
    unmount();
  };
}
