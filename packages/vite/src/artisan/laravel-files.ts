/** The files that change what artisan writes. Rules come from requests, controllers, enums and whatever those use. */
export const laravelFiles = (withTypes: boolean): string[] => [
  'routes/**/*.php',
  withTypes ? 'app/**/*.php' : 'app/Models/**/*.php',
  'config/ziggy.php',
  'resources/views/pages/**/*.blade.php',
];
