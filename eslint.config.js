import js from '@eslint/js';
import reactHooks from 'eslint-plugin-react-hooks';
import svelte from 'eslint-plugin-svelte';
import vue from 'eslint-plugin-vue';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

/** What each folder of core may import, beside `error.ts`, `guards.ts` and `types/`. No two import each other. */
const CORE_IMPORTS = {
  router: ['link', 'match', 'location', 'query', 'template', 'config', 'url-text'],
  link: ['query', 'template', 'config', 'url-text'],
  match: ['template', 'config', 'url-text'],
  location: ['query', 'config', 'url-text'],
  query: ['url-text', 'qs'],
  template: ['config', 'url-text'],
  config: ['url-text'],
  'url-text': [],
  types: [],
};

function importsOnly(files, start, folders) {
  const allowed = [...folders, 'error', 'guards', 'types'].join('|');
  const patterns = [{ regex: `^${start}(?!(${allowed})(/|$))`, message: 'Imports in core point one way.' }];
  const paths = folders.includes('qs') ? [] : [{ name: 'qs', message: 'Only query/ uses qs.' }];
  return { files, rules: { 'no-restricted-imports': ['error', { patterns, paths }] } };
}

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
    rules: {
      'no-eval': 'error',
      'no-new-func': 'error',
      // It asks for SvelteKit's own `resolve()`, where `route()` makes the links.
      'svelte/no-navigation-without-resolve': 'off',
    },
  },
  { files: ['**/*.cjs'], rules: { '@typescript-eslint/no-require-imports': 'off' } },
  { files: ['packages/*/src/**'], rules: { 'no-nested-ternary': 'error' } },
  Object.entries(CORE_IMPORTS).map(([folder, folders]) =>
    importsOnly([`packages/core/src/${folder}/**`], '\\.\\./', folders),
  ),
  importsOnly(['packages/core/src/{error,guards}.ts'], '\\./', []),
  {
    files: ['tooling/**'],
    rules: { 'no-restricted-imports': ['error', { patterns: ['**/packages/**'] }] },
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
