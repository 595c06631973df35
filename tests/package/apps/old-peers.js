import { build } from 'vite';

const messageOf = async (action) => {
  try {
    return String(await action());
  } catch (error) {
    return error.message;
  }
};

/** As an app's bundler loads it: Node would refuse a missing export of React or Vue before any code runs. */
async function run(code) {
  const entry = {
    name: 'entry',
    resolveId: (id) => (id === 'entry' ? id : null),
    load: (id) => (id === 'entry' ? code : null),
  };
  const rollupOptions = { input: 'entry', preserveEntrySignatures: 'strict' };
  const { output } = await build({
    logLevel: 'silent',
    plugins: [entry],
    build: { write: false, rollupOptions },
  });
  return (await import(`data:text/javascript,${encodeURIComponent(output[0].code)}`)).default();
}

const CONFIG = `import { describe, Ziggy } from '/config.js';`;
const entries = {
  root: `${CONFIG} import { createRoute } from 'ziggy-js'; export default () => describe(createRoute(Ziggy));`,
  svelte: `${CONFIG} import { get } from 'svelte/store'; import { createRouteStore } from 'ziggy-js/svelte';
    export default () => describe(get(createRouteStore(Ziggy)));`,
  react: `import { createElement } from 'react'; import { create } from 'react-test-renderer';
    import { useRoute } from 'ziggy-js/react'; export default () => create(createElement(useRoute));`,
  vue: `import Vue from 'vue'; import { ZiggyVue } from 'ziggy-js/vue'; export default () => Vue.use(ZiggyVue);`,
};

const answers = { vite: await messageOf(async () => (await import('ziggy-js/vite')).default()) };
for (const [name, code] of Object.entries(entries)) answers[name] = await messageOf(() => run(code));
console.log(JSON.stringify(answers));
process.exit();
