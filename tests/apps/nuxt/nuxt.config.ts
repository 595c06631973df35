export default defineNuxtConfig({
  compatibilityDate: '2026-01-01',
  devtools: { enabled: false },
  sourcemap: false,
  app: { baseURL: '/blog/', head: { link: [{ rel: 'icon', href: 'data:,' }] } },
  routeRules: { '/en/about': { prerender: true } },
});
