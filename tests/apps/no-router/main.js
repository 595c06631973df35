import { configAt } from '@ziggy/blog';
import { createElement } from 'react';
import { createRoot } from 'react-dom/client';
import { createApp } from 'vue';
import { useRoute } from 'ziggy-js/react';
import { createRouteStore } from 'ziggy-js/svelte';
import { useRoute as useVueRoute, ZiggyVue } from 'ziggy-js/vue';

const config = configAt(import.meta.env.BASE_URL);
const describe = (route) => `${route.current()} ${JSON.stringify(route.params)}`;

function setup() {
  const route = useVueRoute();
  return () => describe(route);
}
createApp({ setup }).use(ZiggyVue, config).mount('#vue');

const Menu = () => describe(useRoute(config));
createRoot(document.getElementById('react')).render(createElement(Menu));

createRouteStore(config).subscribe(
  (route) => (document.getElementById('svelte').textContent = describe(route)),
);
