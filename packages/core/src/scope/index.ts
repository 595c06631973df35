export { watchLocation } from '../location/watch-location';
export { createScope, type Scope } from './create-scope';
export type { LocationSource, PageLocation } from './page-location';
export { providerConfigs } from './mounted-configs';
