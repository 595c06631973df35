type Stop = () => void;

/** The longest waits for Inertia's page, in milliseconds. Going back may have to download it first. */
const VISIT_WAIT = 50;
const TRAVERSAL_WAIT = 1000;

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

function onChange(event?: Event & { navigationType?: string }): void {
  // Routers also call `replaceState` just to save state.
  if (lastHref === currentHref()) return;
  lastHref = currentHref();
  if (typeof window.history.state?.page !== 'object') return notify();

  // Inertia changes the URL before it swaps the page. Told now, the old page would render with the new params.
  clearTimeout(pending);
  const isTraversal = event && (event.navigationType ?? 'traverse') === 'traverse';
  pending = setTimeout(notify, isTraversal ? TRAVERSAL_WAIT : VISIT_WAIT);
}

function listen(target: EventTarget, type: string, listener: (event: Event) => void): Stop {
  target.addEventListener(type, listener);
  return () => target.removeEventListener(type, listener);
}

/** These two methods fire no event in a browser without the Navigation API. */
function intercept(method: 'pushState' | 'replaceState'): Stop {
  const original = window.history[method];
  const wrapper = (window.history[method] = (...args) => {
    original.apply(window.history, args);
    onChange();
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
      : [intercept('pushState'), intercept('replaceState')]),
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
