import { bindRoute } from '../bind-route';
import { findConfig } from '../config/find-config';
import type { Settings } from '../config/settings';
import { currentHref } from '../location/watch-location';
import type { Track } from '../router';
import type { ConfigInput, ConfigSource, RouteFunction } from '../types';
import { completeLocation, unwrap, type LocationSource } from './page-location';

/** A scope's `bind`, apart, so that an adapter which watches nothing does not carry the watcher. */
export function bindAt(
  settings: Settings,
  source: ConfigSource | undefined,
  location?: LocationSource,
  followsBrowser?: () => boolean,
  track?: Track,
): RouteFunction {
  let needsLocation = false;
  const read = (): ConfigInput => {
    const given = needsLocation && unwrap(location);
    const config = findConfig(source);
    if (given) return { ...config, location: completeLocation(given, config) };
    return config.location && followsBrowser?.() && currentHref()
      ? { ...config, location: undefined }
      : config;
  };
  return bindRoute(read, settings, (readsLocation) => {
    needsLocation = readsLocation;
    track?.(readsLocation);
  });
}
