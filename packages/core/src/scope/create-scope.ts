import type { Settings } from '../config/settings';
import { currentHref, watchLocation } from '../location/watch-location';
import type { Track } from '../router';
import type { ConfigSource, RouteFunction } from '../types';
import { bindAt } from './bind-at';
import { explainEarlyUrl } from './explain-early-url';
import { shareConfig } from './mounted-configs';
import type { LocationSource } from './page-location';

/** What one app or component tree shares. An adapter bridges it to its framework's reactivity. */
export interface Scope {
  /** Calls `listener` after `configure()` and, with `watchesBrowser`, when the browser's URL changes. */
  subscribe(listener: () => void, watchesBrowser: boolean): () => void;
  /** Changes whenever such a subscriber would be called. */
  version(watchesBrowser: boolean): string;
  /**
   * A new `route` function. It is at `location`, which building a link never reads. Without one it reads
   * `config.location` until `followsBrowser` says otherwise, so that hydration sees what the server saw.
   */
  bind(
    source: ConfigSource | undefined,
    followsBrowser: () => boolean,
    track?: Track,
    location?: LocationSource,
  ): RouteFunction;
  /** Lends `source` to every `route` that finds no other config, until the returned function is called. */
  share(source: ConfigSource | undefined, isReactProvider?: boolean): () => void;
}

/** `howToConnect` is the adapter's line that connects a router, for the error that its absence causes. */
export function createScope(howToConnect: string): Scope {
  const listeners = new Set<() => void>();
  let revision = 0;
  /** Of the function that is being called. */
  let callersLocation: LocationSource;

  const settings: Settings = {
    onChange() {
      revision++;
      for (const listener of [...listeners]) listener();
    },
    explain: (error) => explainEarlyUrl(error, callersLocation, howToConnect),
  };

  return {
    subscribe(listener, watchesBrowser) {
      const stopWatching = watchesBrowser ? watchLocation(listener) : undefined;
      listeners.add(listener);
      return () => {
        stopWatching?.();
        listeners.delete(listener);
      };
    },

    version: (watchesBrowser) => `${revision} ${watchesBrowser && currentHref()}`,

    bind: (source, followsBrowser, track, location) =>
      bindAt(settings, source, location, followsBrowser, (readsLocation) => {
        callersLocation = location;
        track?.(readsLocation);
      }),

    share: (source, isReactProvider) => shareConfig(settings, source, isReactProvider),
  };
}
