import { createScope, unwrap, type ConfigInput, type PageLocation, type Scope } from '@ziggy/core';
import { createContext, useContext, useSyncExternalStore, type Context } from 'react';

export interface Provided {
  scope: Scope;
  config: ConfigInput | undefined;
  location: PageLocation | undefined;
}

/** A provider that stands above its router hands down a hook, which asks the router from below. */
type Value = Provided | (() => Provided) | undefined;

export const ZiggyContext: Context<Value> = /* @__PURE__ */ createContext<Value>(undefined);

export const useProvided = (): Provided | undefined => unwrap(useContext(ZiggyContext));

export function createReactScope(): Scope {
  if (!useSyncExternalStore) throw Error('ziggy-js/react needs React 18+.');
  return createScope('<ZiggyProvider location={…}>');
}
