export { watchLocation } from '../location/watch-location';
export { createScope, type Scope } from './create-scope';
export { locationKey, unwrap, type LocationSource, type PageLocation } from './page-location';
export { providerConfigs } from './mounted-configs';
