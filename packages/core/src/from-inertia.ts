import { fail } from './error';
import type { ConfigInput } from './types';

type Routes = ConfigInput['routes'];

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

function findRoutes({ ziggy, ziggyTable }: SharedProps, bundled?: ConfigInput): Routes {
  const sent = keepTable(ziggyTable?.hash, ziggyTable?.routes);
  return (
    keepTable(ziggy!.table, ziggy!.routes) ??
    bundled?.routes ??
    sent ??
    // Inertia loses a once prop if the page changes while a request is under way. The next visit brings it again.
    lastConfig?.routes ??
    fail(
      'missing-config',
      `the page has no route table. With toInertia(routes: false), pass the generated one: fromInertia(page, Ziggy).`,
    )
  );
}

/**
 * The config that `(new Ziggy)->toInertia()` shared with an Inertia page. It is the same object for the same props.
 * In a browser, a page without those props keeps the config of the page before it.
 *
 * @param bundled The generated config, if the server shares no table.
 *
 * @example
 * app.use(ZiggyVue, () => fromInertia(usePage()));
 */
export function fromInertia(page: { props: object }, bundled?: ConfigInput): ConfigInput | undefined {
  const props: SharedProps | undefined = page?.props;
  const shared = props?.ziggy;
  if (!shared) return lastConfig ?? bundled;

  let config = configs.get(shared);
  if (!config) configs.set(shared, (config = { ...bundled, ...shared, routes: findRoutes(props, bundled) }));
  if (globalThis.document) lastConfig = config;
  return config;
}
