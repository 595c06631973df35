export { useRoute } from './use-route';
export { withZiggy } from './with-ziggy';
export { ZiggyProvider, type ZiggyProviderProps } from './ziggy-provider';
