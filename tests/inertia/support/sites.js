/**
 * Each is a Laravel server. `inertia` is the client's major, and `adapter` that of inertia-laravel.
 * The `current` set-up has the example's entries and no bundled table. In `bundled`, each entry passes the generated
 * config to `fromInertia()`. The `released` set-up is the one that the docs gave before `toInertia()` and the `location` option existed.
 */
export const SITES = {
  'Inertia 3': { inertia: 3, adapter: 3, setUp: 'current' },
  'Inertia 2': { inertia: 2, adapter: 2, setUp: 'current' },
  'Inertia 3, released set-up': { inertia: 3, adapter: 3, setUp: 'released' },
  'Inertia 2, released set-up': { inertia: 2, adapter: 2, setUp: 'released' },
  'Inertia 3, no table in the props': { inertia: 3, adapter: 3, setUp: 'bundled' },
  'Inertia 2, no once props': { inertia: 2, adapter: 1, setUp: 'current' },
};

/** apps/laravel as a user runs it: Inertia 3 and `bundle: true`, with its own builds, root view and SSR server. */
export const EXAMPLE = 'The example app';

export const DOCUMENTED = [EXAMPLE, 'Inertia 2'];
export const RELEASED = ['Inertia 3, released set-up', 'Inertia 2, released set-up'];

export const withFailingSsr = (site) => `${site}, failing SSR`;
