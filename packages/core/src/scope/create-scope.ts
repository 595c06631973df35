import { bindRoute } from '../bind-route';
import { findConfig } from '../config/find-config';
import { readConfig, type Settings } from '../config/settings';
import { currentHref, watchLocation } from '../location/watch-location';
import type { Track } from '../router';
import type { ConfigInput, ConfigSource, RouteFunction } from '../types';
import { explainEarlyUrl } from './explain-early-url';
import { addMountedConfig, providerConfigs } from './mounted-configs';
import { completeLocation, unwrap, type LocationSource } from './page-location';

/** What one app or component tree shares. An adapter bridges it to its framework's reactivity. */
export interface Scope {
  /** Calls `listener` after `configure()` and, unless told otherwise, when the browser's URL changes. */
  subscribe(listener: () => void, watchesBrowser?: boolean): () => void;
  /** Changes whenever such a subscriber would be called. */
  version(watchesBrowser?: boolean): string;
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
export function createScope(howToConnect?: string): Scope {
  const listeners = new Set<() => void>();
  let revision = 0;
  /** Of the function that is being called. */
  let callersLocation: LocationSource;

  const settings: Settings = {
    onChange() {
      revision++;
      for (const listener of [...listeners]) listener();
    },
    explain(error) {
      if (howToConnect) explainEarlyUrl(error, callersLocation, howToConnect);
    },
  };

  return {
    subscribe(listener, watchesBrowser = true) {
      const stopWatching = watchesBrowser ? watchLocation(listener) : undefined;
      listeners.add(listener);
      return () => {
        stopWatching?.();
        listeners.delete(listener);
      };
    },

    version: (watchesBrowser = true) => `${revision} ${watchesBrowser && currentHref()}`,

    bind(source, followsBrowser, track, location) {
      let needsLocation = false;
      const beforeRead: Track = (readsLocation) => {
        needsLocation = readsLocation;
        callersLocation = location;
        track?.(readsLocation);
      };
      const read = (): ConfigInput => {
        const given = needsLocation && unwrap(location);
        const config = findConfig(source);
        if (given) return { ...config, location: completeLocation(given, config) };
        return config.location && followsBrowser() && currentHref() ? withoutLocation(config) : config;
      };
      return bindRoute(read, settings, beforeRead);
    },

    share: (source, isReactProvider) =>
      addMountedConfig(() => {
        const config = unwrap(source);
        const shared = config && withoutLocation(readConfig(settings, config));
        if (shared && isReactProvider) providerConfigs.add(shared);
        return shared;
      }),
  };
}

const withoutLocation = (config: ConfigInput): ConfigInput => ({ ...config, location: undefined });
