import { createSSRApp } from 'vue';
import { renderToString } from 'vue/server-renderer';
import { ZiggyVue as PlainPlugin } from 'ziggy-js';
import { useRoute, ZiggyVue } from 'ziggy-js/vue';
import { describe, Ziggy } from './config.js';

const render = (plugin) =>
  renderToString(createSSRApp({ render: () => describe(useRoute()) }).use(plugin, Ziggy));
console.log((await render(PlainPlugin)) === (await render(ZiggyVue)) && (await render(ZiggyVue)));
