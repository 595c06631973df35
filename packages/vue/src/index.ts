export { useRoute } from './use-route';
export { ZiggyVue } from './ziggy-vue';
