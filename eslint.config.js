import js from '@eslint/js';
import reactHooks from 'eslint-plugin-react-hooks';
import svelte from 'eslint-plugin-svelte';
import vue from 'eslint-plugin-vue';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

export default defineConfig(
  globalIgnores([
    '**/dist/',
    '**/vendor/',
    '**/{.cache,.svelte-kit,.next,.nuxt,.output}/',
    '**/next-env.d.ts',
    'apps/svelte/build/',
    'tests/apps/{next,nuxt}/blog/',
    '**/ziggy.js',
    '**/ziggy.d.ts',
    'apps/laravel/{bootstrap,public/build,storage}/',
  ]),
  js.configs.recommended,
  typescript.configs.recommended,
  vue.configs['flat/essential'].map((config) => ({ ...config, files: ['**/*.vue'] })),
  svelte.configs.recommended,
  {
    languageOptions: { globals: { ...globals.browser, ...globals.node } },
    rules: { 'no-eval': 'error', 'no-new-func': 'error' },
  },
  {
    files: ['**/*.vue', '**/*.svelte', '**/*.svelte.ts'],
    languageOptions: { parserOptions: { parser: typescript.parser } },
    // Inertia pages are named after their routes: Index, Show.
    rules: { 'vue/multi-word-component-names': 'off' },
  },
  {
    files: ['**/*.{jsx,tsx}', 'packages/react/src/**'],
    plugins: { 'react-hooks': reactHooks },
    rules: { 'react-hooks/rules-of-hooks': 'error', 'react-hooks/exhaustive-deps': 'error' },
  },
);
