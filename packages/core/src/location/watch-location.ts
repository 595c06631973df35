type Stop = () => void;

const listeners = new Set<() => void>();
let stopListening: Stop | undefined;
let lastHref: string | undefined;

export const currentHref = (): string | undefined => globalThis.window?.location?.href;

/** Routers also call `replaceState` just to save state, which changes no URL. */
function notify(): void {
  if (lastHref === currentHref()) return;
  lastHref = currentHref();
  for (const listener of [...listeners]) listener();
}

function listen(target: EventTarget, event: string): Stop {
  target.addEventListener(event, notify);
  return () => target.removeEventListener(event, notify);
}

/** These two methods fire no event in a browser without the Navigation API. */
function intercept(history: History, method: 'pushState' | 'replaceState'): Stop {
  const original = history[method];
  const wrapper = (history[method] = function (this: History, ...args) {
    original.apply(this, args);
    notify();
  });
  return () => {
    // If another library has wrapped ours since, it stays, and only passes calls on.
    if (history[method] === wrapper) history[method] = original;
  };
}

function startListening(): Stop {
  const { history, navigation } = window as { history: History; navigation?: Navigation };
  lastHref = currentHref();
  // In a sandboxed frame the Navigation API exists, but has no entries and fires nothing.
  const stops =
    navigation && navigation.currentEntry !== null
      ? [listen(navigation, 'currententrychange')]
      : [intercept(history, 'pushState'), intercept(history, 'replaceState')];
  stops.push(listen(window, 'popstate'));
  return () => stops.forEach((stop) => stop());
}

/** Calls `listener` as soon as the URL changes. The browser is watched only while someone listens. */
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
