export { findConfig } from './config/find-config';
export { createRoute } from './create-route';
export { createUrl } from './create-url';
export { ZiggyError, type ZiggyErrorCode } from './error';
export { matchesPattern } from './match/matches-pattern';
export { route } from './route';
export { Router } from './router';
export * from './scope';
export type * from './types';
