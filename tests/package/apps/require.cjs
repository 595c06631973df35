const { basename } = require('node:path');
const { createElement } = require('react');
const { renderToString } = require('react-dom/server');
const { createSSRApp } = require('vue');
const ziggy = require('ziggy-js');
const { useRoute } = require('ziggy-js/react');
const { ZiggyVue } = require('ziggy-js/vue');

const config = { url: 'https://app.test', routes: {} };

function throwsTheRootError(action) {
  try {
    action();
  } catch (error) {
    return error instanceof ziggy.ZiggyError;
  }
}

const Page = () => useRoute(config)('missing');
const vueRoute = createSSRApp({}).use(ZiggyVue, config).config.globalProperties.route;

console.log(
  JSON.stringify({
    file: basename(require.resolve('ziggy-js')),
    exports: Object.keys(ziggy)
      .filter((name) => name !== '__esModule')
      .sort(),
    oneCore: [() => renderToString(createElement(Page)), () => vueRoute('missing')].every(throwsTheRootError),
  }),
);
