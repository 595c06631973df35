export default {
  basePath: '/blog',
  // Next.js would take the repository for the project, because of the lockfile there.
  turbopack: { root: import.meta.dirname },
};
