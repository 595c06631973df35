import { findConfig, type ConfigInput, type RouteFunction } from '@ziggy/core';
import { useCallback, useEffect, useMemo, useRef, useSyncExternalStore } from 'react';
import { createReactScope, useProvided } from './context';

/** The version during a server render and hydration, when the config brings its own location. */
const SERVER_VERSION = '';

/**
 * A `route` function that is replaced when the location or the config changes, and only then.
 *
 * @example
 * const route = useRoute();
 * <a {...route.link('posts.index', undefined, { section: 'posts.*' })}>Posts</a>
 */
export function useRoute(config?: ConfigInput): RouteFunction {
  const provided = useProvided();
  const source = config ?? provided?.config;
  const shared = config ? undefined : provided?.scope;
  const scope = useMemo(() => shared ?? createReactScope(), [shared]);
  const location = provided?.location;
  const watchesBrowser = !location;

  // A router may call `pushState` while React commits, where a synchronous update draws a warning.
  const subscribe = useCallback(
    (notify: () => void) => scope.subscribe(() => queueMicrotask(notify), watchesBrowser),
    [scope, watchesBrowser],
  );
  const readVersion = (): string => scope.version(watchesBrowser);
  const version = useSyncExternalStore(subscribe, readVersion, () =>
    watchesBrowser && findConfig(source).location ? SERVER_VERSION : readVersion(),
  );

  // A handler that kept the function from hydration must follow the browser as well.
  const mounted = useRef(false);
  useEffect(() => {
    mounted.current = true;
  }, []);

  return useMemo(
    () => scope.bind(source, () => version !== SERVER_VERSION || mounted.current, undefined, location),
    [scope, source, version, location],
  );
}
