import { bindRoute } from '../bind-route';
import { findConfig } from '../config/find-config';
import type { Settings } from '../config/settings';
import { currentHref, watchLocation } from '../location/watch-location';
import type { Track } from '../router';
import type { ConfigInput, ConfigSource, RouteFunction } from '../types';

/** What one app or component tree shares. An adapter bridges it to its framework's reactivity. */
export interface Scope {
  /** Calls `listener` when the location changes and after `configure()`. */
  subscribe(listener: () => void): () => void;
  /** Changes whenever a subscriber would be called. */
  version(): string;
  /**
   * A new `route` function. It reads `config.location` until `followsBrowser` says otherwise, so that hydration
   * sees what the server saw.
   */
  bind(source: ConfigSource | undefined, followsBrowser: () => boolean, track?: Track): RouteFunction;
}

/** `onConfigure` hears of `configure()` without watching the browser. */
export function createScope(onConfigure?: () => void): Scope {
  const listeners = new Set<() => void>(onConfigure && [onConfigure]);
  let revision = 0;

  const settings: Settings = {
    onChange() {
      revision++;
      for (const listener of [...listeners]) listener();
    },
  };

  return {
    subscribe(listener) {
      const stopWatching = watchLocation(listener);
      listeners.add(listener);
      return () => {
        stopWatching();
        listeners.delete(listener);
      };
    },

    version: () => `${revision} ${currentHref()}`,

    bind(source, followsBrowser, track) {
      const read = (): ConfigInput => {
        const config = findConfig(source);
        return config.location && followsBrowser() && currentHref()
          ? { ...config, location: undefined }
          : config;
      };
      return bindRoute(read, settings, track);
    },
  };
}
