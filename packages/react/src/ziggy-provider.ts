import { createScope, type ConfigInput } from '@ziggy/core';
import { createElement, useMemo, useState, type ReactElement, type ReactNode } from 'react';
import { ZiggyContext } from './context';

export interface ZiggyProviderProps {
  /** Default: the page's config. */
  config?: ConfigInput;
  children?: ReactNode;
}

/**
 * Gives `useRoute()` its config in this tree. `route.configure()` updates the whole tree.
 *
 * @example
 * <ZiggyProvider config={Ziggy}><App /></ZiggyProvider>
 */
export function ZiggyProvider({ config, children }: ZiggyProviderProps): ReactElement {
  const [scope] = useState(createScope);
  const value = useMemo(() => ({ scope, config }), [scope, config]);
  return createElement(ZiggyContext.Provider, { value }, children);
}
