export { watchLocation } from '../location/watch-location';
export { bindAt } from './bind-at';
export { createScope, type Scope } from './create-scope';
export { locationKey, unwrap, type LocationSource, type PageLocation } from './page-location';
export { providerConfigs, shareConfig } from './mounted-configs';
