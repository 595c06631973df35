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

# `npm install` may have filled node_modules first, and `npm test` must not stop to ask.
confirmModulesPurge: false
updateNotifier: false
ignoredBuiltDependencies:
  - esbuild
