import { configAt } from '@ziggy/blog';
import '@ziggy/blog/style.css';
import { createApp } from 'vue';
import { ZiggyVue } from 'ziggy-js/vue';
import App from './App.vue';
import { router } from './router';

const app = createApp(App)
  .use(router)
  .use(ZiggyVue, configAt(import.meta.env.BASE_URL));

router.isReady().then(() => app.mount('#app'));
