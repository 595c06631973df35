import { bundledConfig } from './config/bundled-config';
import { findPageConfig } from './config/find-config';
import { fail } from './error';
import type { ConfigInput } from './types';

type Routes = ConfigInput['routes'];

export interface InertiaPage {
  url: string;
  props: object;
}

/** What `toInertia()` shares. Without once props the table comes inside `ziggy`. */
interface SharedProps {
  ziggy?: Omit<ConfigInput, 'routes'> & { table?: string; routes?: Routes };
  ziggyTable?: { hash: string; routes: Routes };
}

/** A browser meets a few tables: a guest's, a member's, those of a deploy. A server may meet one for each user. */
const MAX_TABLES = 16;

/**
 * By hash, the one in use last. Compiled routes live as long as their table, and Inertia hands over a new copy of it
 * after Back and Forward, and in Svelte on every visit.
 */
const tables = /* @__PURE__ */ new Map<string, Routes>();
const configs = /* @__PURE__ */ new WeakMap<object, ConfigInput>();

/** Only ever set in a browser, where all pages are one visitor's. */
let lastConfig: ConfigInput | undefined;

function keepTable(hash: string | undefined, copy: Routes | undefined): Routes | undefined {
  const routes = tables.get(hash!) ?? copy;
  if (!hash || !routes) return routes;

  tables.delete(hash);
  tables.set(hash, routes);
  if (tables.size > MAX_TABLES) tables.delete(tables.keys().next().value!);
  return routes;
}

function findRoutes({ ziggy, ziggyTable }: SharedProps, generated?: ConfigInput): Routes {
  const sent = keepTable(ziggyTable?.hash, ziggyTable?.routes);
  return (
    keepTable(ziggy!.table, ziggy!.routes) ??
    generated?.routes ??
    sent ??
    // Inertia loses a once prop if the page changes while a request is under way. The next visit brings it again.
    lastConfig?.routes ??
    fail(
      'missing-config',
      `the page has no route table. With toInertia(routes: false), set ziggy({ bundle: true }), or call fromInertia(page, Ziggy).`,
    )
  );
}

function joinProps(props: SharedProps, generated?: ConfigInput): ConfigInput {
  const shared = props.ziggy!;
  const found = !generated && !shared.table && !shared.routes && (findPageConfig() ?? bundledConfig());
  // Its `url` stays, so that the imported `route`, which has no page on a server, gives the same links.
  if (found) return { ...found, ...shared, url: found.url, port: found.port };
  return { ...generated, ...shared, routes: findRoutes(props, generated) };
}

/**
 * The config that `(new Ziggy)->toInertia()` shared with an Inertia page. It is the same object for the same props.
 * In a browser, a page without those props keeps the config of the page before it.
 *
 * @param generated The routes file's config, if the server shares no table and `bundle` is off.
 *
 * @example
 * const route = createRoute(fromInertia(page));
 */
export function fromInertia(
  page: { props: object } | undefined,
  generated?: ConfigInput,
): ConfigInput | undefined {
  const props: SharedProps | undefined = page?.props;
  const shared = props?.ziggy;
  if (!shared) return lastConfig ?? generated;

  let config = configs.get(shared);
  if (!config) configs.set(shared, (config = joinProps(props, generated)));
  if (globalThis.document) lastConfig = config;
  return config;
}
