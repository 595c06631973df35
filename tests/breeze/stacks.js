// What a developer changes to go from the switched app to `bundle: true`: [file, what is there, what replaces it].
const SHARED = [
  ['vite.config.js', /^/, "import ziggy from 'ziggy-js/vite';\n"],
  ['vite.config.js', 'plugins: [', '$&ziggy({ bundle: true }),'],
  ['resources/views/app.blade.php', '@routes', ''],
  ['app/Http/Middleware/HandleInertiaRequests.php', /'ziggy' => fn.*?\n {12}\],/s, ''],
];

const WITH_ZIGGY =
  "import { usePage } from '@inertiajs/react';\nimport { withZiggy } from 'ziggy-js/react';\n";

const LAYOUT = 'resources/js/Layouts/AuthenticatedLayout.tsx';

export const STACKS = {
  vue: {
    entries: ['resources/js/app.ts', 'resources/js/ssr.ts'],
    // With a later Vue, Inertia 2 renders "[object Promise]" on the server, whichever Ziggy the app has.
    packages: ['vue@3.5.43', '@vue/server-renderer@3.5.43'],
    typeChecker: 'vue-tsc',
    toBundle: [
      ...SHARED,
      ['resources/js/app.ts', "{ ZiggyVue } from 'ziggy-js'", "{ ZiggyVue } from 'ziggy-js/vue'"],
      ['resources/js/ssr.ts', "{ ZiggyVue } from 'ziggy-js'", "{ ZiggyVue } from 'ziggy-js/vue'"],
      ['resources/js/ssr.ts', /^/, "import 'ziggy-js/global';\n"],
      ['resources/js/ssr.ts', /\.use\(ZiggyVue, \{.*?\n +\}\)/s, '.use(ZiggyVue)'],
    ],
  },
  react: {
    entries: ['resources/js/app.tsx', 'resources/js/ssr.tsx'],
    // Breeze asks for a version that its Vite refuses.
    packages: ['@types/node@22'],
    typeChecker: 'tsc',
    toBundle: [
      ...SHARED,
      ['resources/js/app.tsx', 'import { createInertiaApp }', `${WITH_ZIGGY}$&`],
      ['resources/js/app.tsx', /<App \{\.\.\.props\} \/>/g, 'withZiggy($&, usePage)'],
      ['resources/js/ssr.tsx', /^import .* from 'ziggy-js';\n/gm, ''],
      ['resources/js/ssr.tsx', /^/, `import 'ziggy-js/global';\n${WITH_ZIGGY}`],
      ['resources/js/ssr.tsx', /\/\* eslint-disable.*eslint-enable \*\//s, ''],
      ['resources/js/ssr.tsx', '<App {...props} />', 'withZiggy($&, usePage)'],
      [LAYOUT, /^/, "import { useRoute } from 'ziggy-js/react';\n"],
      [LAYOUT, 'const user =', 'const route = useRoute();\n$&'],
    ],
  },
};
