export { useRoute } from './use-route';
export { ZiggyVue, type ZiggyVueOptions } from './ziggy-vue';
