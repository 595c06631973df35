packages:
  - packages/*
  - apps/*
  - tests/*
  - bench

catalog:
  '@playwright/test': ^1.66.1
  '@sveltejs/vite-plugin-svelte': ^7.3.3
  '@types/node': ^20.19.0
  '@types/react': ^19.2.0
  '@types/react-dom': ^19.2.0
  '@vitejs/plugin-react': ^6.3.1
  '@vitejs/plugin-vue': ^6.1.2
  fast-check: ^4.3.0
  jsdom: ^28.1.0
  react: ^19.3.1
  react-dom: ^19.3.1
  svelte: ^5.61.1
  svelte-check: ^4.3.0
  vite: ^8.4.4
  vitest: ^4.1.12
  vue: ^3.5.48
  vue-tsc: ^3.1.0
  ziggy-js-reference: npm:ziggy-js@2.6.4

# Or the Vue 3.6 of tests/older-frameworks would become these packages' peer.
overrides:
  '@testing-library/vue>@vue/compiler-sfc': ~3.5.48
  vue-router@5>@vue/compiler-sfc: ~3.5.48

# The root's development tools. In package.json, every git install of the package would fetch them.
packageExtensions:
  ziggy-js@<1:
    dependencies:
      '@eslint/js': ^10.0.0
      esbuild: ^0.28.2
      eslint: ^10.17.0
      eslint-plugin-react-hooks: ^7.0.0
      eslint-plugin-svelte: ^3.13.0
      eslint-plugin-vue: ^10.5.0
      globals: ^16.5.0
      prettier: ^3.10.3
      prettier-plugin-svelte: ^3.4.0
      # The linters read Svelte files with this one. The optional peer alone would take any.
      svelte: ^5.61.1
      tsdown: 0.21.8
      turbo: ^2.11.14
      typescript: ~6.0.3
      typescript-eslint: ^8.76.0
      vitest: ^4.1.12

# `npm install` may have filled node_modules first, and `npm test` must not stop to ask.
confirmModulesPurge: false
updateNotifier: false
ignoredBuiltDependencies:
  - '@parcel/watcher'
  - esbuild
