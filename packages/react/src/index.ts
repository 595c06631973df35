export { useRoute } from './use-route';
export { ZiggyProvider, type ZiggyProviderProps } from './ziggy-provider';
