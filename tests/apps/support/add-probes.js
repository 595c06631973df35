// The example apps are for copying, so the calls of probe.ts are put into them only as the tests build them.
import { fileURLToPath } from 'node:url';

const PROBE = fileURLToPath(new URL('probe.ts', import.meta.url));
const IMPORT = "import { slowNetwork, traceRender } from 'virtual:probe';";

const vue = (where) => [
  [/<script.*>/, `$&${IMPORT}`],
  ['<template>', `$&{{ traceRender('${where}', route, $$route.params) }}`],
];
const react = (where) => [
  [/^/, `${IMPORT} import { useParams } from 'react-router';`],
  ['useRoute();', `$& traceRender('${where}', route, useParams());`],
];
const svelte = (where) => [
  [/<script.*>/, `$&${IMPORT} import { page } from '$$app/state';`],
  ['</script>', `$&{traceRender('${where}', $$route, page.params)}`],
];

/** By file under apps/: what to find, and what to put there. */
const EDITS = {
  'vue/src/components/SiteHeader.vue': vue('menu'),
  'vue/src/pages/PostPage.vue': vue('post'),
  'vue/src/pages/CommentPage.vue': vue('comment'),
  'vue/src/router.ts': [
    [/$/, `${IMPORT} router.beforeResolve((to) => (to.name === 'posts.show' ? slowNetwork() : undefined));`],
  ],
  'react/src/components/SiteHeader.tsx': react('menu'),
  'react/src/pages/PostPage.tsx': [
    ...react('post'),
    [/function loadPost.*{$/m, 'async $& await slowNetwork();'],
  ],
  'react/src/pages/CommentPage.tsx': react('comment'),
  'svelte/src/lib/SiteHeader.svelte': svelte('menu'),
  'svelte/src/routes/posts/[post]/+page.svelte': svelte('post'),
  'svelte/src/routes/posts/[post]/comments/[comment]/+page.svelte': svelte('comment'),
  'svelte/src/routes/posts/[post]/+page.ts': [
    [/^/, IMPORT],
    ['({ url }) =>', 'async $&'],
    ['return {', 'await slowNetwork(); $&'],
  ],
};

export const addProbes = {
  name: 'add-probes',
  enforce: 'pre',
  // Apart from that of an `npm start` which runs at the same time.
  config: () => ({ cacheDir: 'node_modules/.vite-with-probes' }),
  resolveId: (id) => (id === 'virtual:probe' ? PROBE : undefined),
  transform: {
    order: 'pre',
    handler: (source, id) =>
      EDITS[id.split('/apps/').at(-1)]?.reduce((code, [place, text]) => {
        const edited = code.replace(place, text);
        if (edited === code) throw new Error(`${id} has no place for a probe: ${place}`);
        return edited;
      }, source),
  },
};
