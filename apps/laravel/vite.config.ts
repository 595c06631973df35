import inertia from '@inertiajs/vite';
import { svelte } from '@sveltejs/vite-plugin-svelte';
import react from '@vitejs/plugin-react';
import vue from '@vitejs/plugin-vue';
import laravel from 'laravel-vite-plugin';
import { defineConfig } from 'vite';
import ziggy from 'ziggy-js/vite';

// Only development builds warn of every hydration mismatch, and the tests listen for those warnings.
// It also keeps each entry from starting an SSR server of its own: ssr.ts starts one for all four.
process.env.NODE_ENV = 'development';

const ssrEntry = 'resources/inertia/ssr.ts';

export default defineConfig({
  plugins: [
    laravel({
      input: ['vue/app.ts', 'react/app.tsx', 'svelte/app.ts', 'breeze/app.js', 'style.css'].map(
        (entry) => `resources/inertia/${entry}`,
      ),
      ssr: ssrEntry,
    }),
    inertia({ ssr: { entry: ssrEntry, sourcemap: false } }),
    ziggy({
      bundle: true,
      only: 'inertia.*',
      except: 'inertia.member.*',
      path: 'resources/inertia/ziggy.js',
      types: false,
      // The sources also link to the members' routes, which this table does not have.
      check: false,
    }),
    vue(),
    react(),
    svelte({ configFile: false }),
  ],
});
