export { watchLocation } from '../location/watch-location';
export { createScope, type Scope } from './create-scope';
