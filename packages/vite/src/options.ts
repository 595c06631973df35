export interface ZiggyOptions {
  /**
   * Whether the library carries the routes, so that `route` and the adapters need no config. Links then have no
   * host, unless `url` gives one. Default: `false`.
   */
  bundle?: boolean;
  /**
   * A JSON endpoint or a JSON file that holds the config, for a front end with no PHP.
   * Default: none, and `command` writes the files.
   */
  source?: string | URL;
  /** Headers to send to a JSON endpoint. */
  headers?: Record<string, string>;
  /** Milliseconds between requests to a JSON endpoint while the dev server runs. Default: no polling. */
  poll?: number;
  /**
   * The program and its first arguments. No shell reads it.
   * Default: `'php artisan ziggy:generate'`.
   *
   * @example './vendor/bin/sail artisan ziggy:generate'
   */
  command?: string | readonly string[];
  /** Where `command` runs and where the other paths start. Default: Vite's root. */
  cwd?: string;
  /** The routes file, or its directory. Default: `'resources/js/ziggy.js'`. */
  path?: string;
  /** Whether to write the declaration file, or where. Default: `true`, beside the routes file. */
  types?: boolean | string;
  /** Groups from `config/ziggy.php`. */
  group?: string | readonly string[];
  /** Patterns of the route names to keep. */
  only?: string | readonly string[];
  /** Patterns of the route names to leave out. */
  except?: string | readonly string[];
  /** The base URL, in place of the app's own. */
  url?: string;
  /** `false` makes `route()` return relative URLs unless a call asks otherwise. Otherwise `config/ziggy.php` decides. */
  absolute?: boolean;
  /** Whether to use the generated files as they are where `command` cannot start, as with no PHP. Default: `false`. */
  fallback?: boolean;
  /** What a broken link in the sources does: `'error'` fails a build. Default: `'warn'`, which `true` also means. */
  check?: 'warn' | 'error' | boolean;
  /** The files and folders that `check` and `prune` read, from Vite's root. Default: the app's sources. */
  sources?: string | readonly string[];
  /** Parameters that `URL::defaults` fills at run time, so that `check` does not miss them in a call. */
  defaults?: string | readonly string[];
  /** Whether the routes module holds only the routes that the sources can reach. Default: `false`. */
  prune?: boolean;
  /**
   * Patterns of further names for `prune` to keep, such as those that the server sends.
   *
   * @example ['notifications.*', 'billing.portal']
   */
  keep?: string | readonly string[];
  /** Globs of the files that change the routes. Default: the route files, `app/`, Folio pages and `config/ziggy.php`. */
  watch?: string | readonly string[];
  /** Milliseconds to wait for further changes before a run. Default: 100. */
  debounce?: number;
  /** Milliseconds that the command or the endpoint may take. Default: 30,000. */
  timeout?: number;
}
