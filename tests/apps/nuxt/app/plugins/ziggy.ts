import { ZiggyVue } from 'ziggy-js/vue';
import { Ziggy } from '~~/blog/ziggy';

export default defineNuxtPlugin(({ vueApp }) => {
  vueApp.use(ZiggyVue, { ...Ziggy, url: 'http://localhost/blog', absolute: false });
});
