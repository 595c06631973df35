import { locationKey, type ConfigInput, type PageLocation } from '@ziggy/core';
import {
  createElement,
  useInsertionEffect,
  useMemo,
  useState,
  type ReactElement,
  type ReactNode,
} from 'react';
import { createReactScope, useProvided, ZiggyContext } from './context';

export interface ZiggyProviderProps {
  /** Default: the page's config or, with a `location`, that of the provider above. */
  config?: ConfigInput;
  /** The router's location. Default: that of the provider above, or else the browser's. */
  location?: PageLocation | null;
  children?: ReactNode;
}

/**
 * Gives `useRoute()` its config and location in this tree. `route.configure()` updates the whole tree.
 *
 * @example
 * <ZiggyProvider config={Ziggy} location={useLocation()}><App /></ZiggyProvider>
 */
export function ZiggyProvider(props: ZiggyProviderProps): ReactElement {
  const above = useProvided();
  const [ownScope] = useState(createReactScope);
  const onlyMoves = above && !props.config && props.location !== undefined;
  const { scope, config } = onlyMoves ? above : { scope: ownScope, config: props.config };
  const location = props.location ?? above?.location;

  // The earliest kind of effect, so that the children's effects can call the imported `route`.
  useInsertionEffect(() => scope.share(config, true), [scope, config]);

  const key = locationKey(location);
  // eslint-disable-next-line react-hooks/exhaustive-deps -- `key` stands for `location`.
  const value = useMemo(() => ({ scope, config, location }), [scope, config, key]);
  return createElement(ZiggyContext.Provider, { value }, props.children);
}
