import { svelte } from '@sveltejs/vite-plugin-svelte';
import { svelteTesting } from '@testing-library/svelte/vite';
import vue from '@vitejs/plugin-vue';

export default {
  plugins: [vue(), svelte({ configFile: false }), svelteTesting()],
  test: {
    dir: 'vitest',
    environment: 'jsdom',
  },
};
