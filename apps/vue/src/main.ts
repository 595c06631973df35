import { config } from '@ziggy/blog';
import '@ziggy/blog/style.css';
import { createApp } from 'vue';
import { ZiggyVue } from 'ziggy-js/vue';
import App from './App.vue';

createApp(App).use(ZiggyVue, config).mount('#app');
