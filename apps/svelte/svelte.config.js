import adapter from '@sveltejs/adapter-node';

// The browser tests build the app under a base path, away from the files that a running dev server reads.
const base = process.env.BLOG_BASE ?? '';
const outDir = `.svelte-kit${base}`;

export default {
  compilerOptions: { runes: true },
  kit: {
    adapter: adapter({ out: base ? `${outDir}/dist` : 'dist' }),
    paths: { base, relative: false },
    outDir,
  },
};
