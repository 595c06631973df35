// What the browser tests see of an app from the inside. Without `window.probe`, none of this does anything.

interface Probe {
  renders: { where: string; name: unknown; params: object; routerParams: object }[];
  /** Page loads wait for this. */
  network?: Promise<void>;
}

interface CurrentRoute {
  current(): unknown;
  routeParams: object;
}

export const getProbe = (): Probe | undefined => (globalThis as { probe?: Probe }).probe;

/** Routers differ in how they give an omitted optional and a catch-all's segments. */
function comparable(params: object): object {
  const entries = Object.entries(params).map(([key, value]) => [key, [value].flat().join('/')]);
  return Object.fromEntries(entries.filter(([, value]) => value));
}

/** Records what `route` and the framework's router each say in this render. */
export function traceRender(where: string, route: CurrentRoute, routerParams: object): undefined {
  getProbe()?.renders.push({
    where,
    name: route.current(),
    params: comparable(route.routeParams),
    routerParams: comparable(routerParams),
  });
}

/** Stands where a real app would fetch a page's data. */
export async function slowNetwork(): Promise<void> {
  await getProbe()?.network;
}
