import type { ConfigInput, Scope } from '@ziggy/core';
import { createContext, type Context } from 'react';

export interface Provided {
  scope: Scope;
  config: ConfigInput | undefined;
}

export const ZiggyContext: Context<Provided | undefined> = /* @__PURE__ */ createContext<
  Provided | undefined
>(undefined);
