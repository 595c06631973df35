export {
  createRoute,
  createUrl,
  fromInertia,
  route as default,
  route,
  Router,
  ZiggyError,
} from '@ziggy/core';
export type { ZiggyErrorCode } from '@ziggy/core';
export type * from '@ziggy/core/types';
export { useRoute } from './use-route';
export { ZiggyVue } from './ziggy-vue';
