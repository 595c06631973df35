import { createScope, type ConfigInput, type PageLocation, type Scope } from '@ziggy/core';
import { createContext, type Context } from 'react';

export interface Provided {
  scope: Scope;
  config: ConfigInput | undefined;
  location: PageLocation | undefined;
}

export const ZiggyContext: Context<Provided | undefined> = /* @__PURE__ */ createContext<
  Provided | undefined
>(undefined);

export const createReactScope = (): Scope => createScope('<ZiggyProvider location={useLocation()}>');
