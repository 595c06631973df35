import { fileURLToPath } from 'node:url';
import { svelte } from '@sveltejs/vite-plugin-svelte';
import react from '@vitejs/plugin-react';
import vue from '@vitejs/plugin-vue';
import { defineConfig } from 'vite';

// Only development builds warn of every hydration mismatch.
process.env.NODE_ENV = 'development';

const path = (relative) => fileURLToPath(new URL(relative, import.meta.url));
const example = path('../../../apps/laravel/resources/inertia');

const entries = (name) => ({
  vue: path(`vue/${name}.ts`),
  react: path(`react/${name}.tsx`),
  svelte: path(`svelte/${name}.ts`),
  breeze: `${example}/breeze/${name}.js`,
});

export default defineConfig(({ isSsrBuild }) => ({
  base: '/build/',
  logLevel: 'warn',
  plugins: [vue(), react(), svelte({ configFile: false })],
  resolve: {
    alias: { '@example': example },
    // `dedupe` resolves these from this package, also for the example's pages.
    // Its Vue is pinned: from 3.5.44 on, Inertia 2's server render is the text `[object Promise]`.
    dedupe: ['@inertiajs/core', '@inertiajs/react', '@inertiajs/svelte', '@inertiajs/vue3', 'vue'],
  },
  build: isSsrBuild
    ? { outDir: 'dist/ssr', rolldownOptions: { input: entries('ssr') } }
    : {
        outDir: 'dist/public/build',
        rolldownOptions: { input: entries('app'), output: { entryFileNames: '[name].js' } },
      },
}));
