export { findConfig } from './config/find-config';
export { createRoute } from './create-route';
export { createScope, type Scope } from './create-scope';
export { createUrl } from './create-url';
export { ZiggyError, type ZiggyErrorCode } from './error';
export { watchLocation } from './location/watch-location';
export { route } from './route';
export { Router } from './router';
export type * from './types';
