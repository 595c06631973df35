type Stop = () => void;

/** The first precedes the page of a response, and the others follow a page. A replace fires no `navigate`. */
const INERTIA_EVENTS = ['beforeUpdate', 'navigate', 'success', 'finish', 'clientVisit'];

const listeners = new Set<() => void>();
let stopListening: Stop | undefined;
let changedAt = -Infinity;

export const currentHref = (): string | undefined => globalThis.window?.location?.href;

/** Only for the wording of an error. */
export const urlJustChanged = (): boolean => performance.now() - changedAt < 1000;

function listen(target: EventTarget, type: string, listener: (event: Event) => void): Stop {
  target.addEventListener(type, listener);
  return () => target.removeEventListener(type, listener);
}

/** These two methods fire no event in a browser without the Navigation API. */
function intercept(navigationType: 'push' | 'replace', onChange: (change: Change) => void): Stop {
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

type Change = Partial<Event> & { navigationType?: string };

/** Inertia keeps its page in the history entry, as an object or as encrypted bytes. */
const inertiaPage = (): { component?: string; byteLength?: number } | undefined => window.history.state?.page;

/**
 * Inertia changes the URL before it swaps the page. Told then, the old page would render with the new params,
 * so such a change is announced when Inertia says that its page is in place.
 */
function startListening(): Stop {
  let href = currentHref();
  let component = inertiaPage()?.component;
  let responseIsComing = false;
  /** The type of the change that Inertia's page has yet to follow. */
  let awaited: string | undefined;

  function notify(): void {
    awaited = undefined;
    changedAt = performance.now();
    for (const listener of [...listeners]) listener();
  }

  function onChange({ navigationType = 'traverse' }: Change): void {
    const page = inertiaPage();
    const keepsPage = navigationType === 'replace' && page?.component === component && !responseIsComing;
    component = page?.component;
    // Routers also call `replaceState` just to save state.
    if (href === currentHref()) return;
    href = currentHref();

    if ((component || page?.byteLength) && !keepsPage) awaited = navigationType;
    else notify();
  }

  function onInertiaEvent({ type }: Event): void {
    responseIsComing = type === 'inertia:beforeUpdate';
    // While Back downloads its page, other requests may end.
    if (awaited === 'replace' ? !responseIsComing : awaited && type === 'inertia:navigate') notify();
  }

  const { navigation } = window as { navigation?: Navigation };
  const stops = [
    listen(window, 'popstate', onChange),
    ...INERTIA_EVENTS.map((name) => listen(window.document, `inertia:${name}`, onInertiaEvent)),
    // In a sandboxed frame the Navigation API exists, but has no entries and fires nothing.
    ...(navigation && navigation.currentEntry !== null
      ? [listen(navigation, 'currententrychange', onChange)]
      : [intercept('push', onChange), intercept('replace', onChange)]),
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
      changedAt = -Infinity;
    }
  };
}
