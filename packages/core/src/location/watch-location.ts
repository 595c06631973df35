type Stop = () => void;

/**
 * The longest waits for `inertia:navigate`, in milliseconds. A replace fires none, a push may wait for a view
 * transition, and going back may have to download the page.
 */
const INERTIA_WAITS: Record<string, number | undefined> = { replace: 50, push: 500, traverse: 10_000 };

const listeners = new Set<() => void>();
let stopListening: Stop | undefined;
let lastHref: string | undefined;
let pending: ReturnType<typeof setTimeout> | undefined;

export const currentHref = (): string | undefined => globalThis.window?.location?.href;

function notify(): void {
  clearTimeout(pending);
  pending = undefined;
  for (const listener of [...listeners]) listener();
}

function onChange({ navigationType = 'traverse' }: Partial<Event> & { navigationType?: string }): void {
  // Routers also call `replaceState` just to save state.
  if (lastHref === currentHref()) return;
  lastHref = currentHref();

  // Inertia keeps its page in the history entry, as an object or as encrypted bytes.
  const page = window.history.state?.page;
  if (!page?.component && !page?.byteLength) return notify();

  // It changes the URL before it swaps the page. Told now, the old page would render with the new params.
  clearTimeout(pending);
  pending = setTimeout(notify, INERTIA_WAITS[navigationType]);
}

function listen(target: EventTarget, type: string, listener: (event: Event) => void): Stop {
  target.addEventListener(type, listener);
  return () => target.removeEventListener(type, listener);
}

/** These two methods fire no event in a browser without the Navigation API. */
function intercept(navigationType: 'push' | 'replace'): Stop {
  const method = `${navigationType}State` as const;
  const original = window.history[method];
  const wrapper = (window.history[method] = (...args) => {
    original.apply(window.history, args);
    onChange({ navigationType });
  });
  return () => {
    // If another library has wrapped ours since, it stays, and only passes calls on.
    if (window.history[method] === wrapper) window.history[method] = original;
  };
}

function startListening(): Stop {
  const { navigation } = window as { navigation?: Navigation };
  lastHref = currentHref();
  const stops = [
    listen(window, 'popstate', onChange),
    listen(window.document, 'inertia:navigate', () => pending && notify()),
    // In a sandboxed frame the Navigation API exists, but has no entries and fires nothing.
    ...(navigation && navigation.currentEntry !== null
      ? [listen(navigation, 'currententrychange', onChange)]
      : [intercept('push'), intercept('replace')]),
  ];
  return () => stops.forEach((stop) => stop());
}

/** Calls `listener` when the URL has changed. The browser is watched only while someone listens. */
export function watchLocation(listener: () => void): Stop {
  if (!globalThis.window?.history) return () => {};
  stopListening ??= startListening();
  listeners.add(listener);

  return () => {
    if (listeners.delete(listener) && !listeners.size) {
      stopListening!();
      stopListening = undefined;
    }
  };
}
