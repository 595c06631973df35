import { matchingOrder } from '@ziggy/core';
import type { Route, RouteTable } from './route-table';

type Routes = RouteTable['routes'];

/** The routes whose names pass, in the same matching order. */
export function filterRoutes(routes: Routes, keeps: (name: string) => boolean): Routes {
  const kept = matchingOrder(routes).filter(({ name }) => keeps(name));
  const positions = new Map(kept.map(({ definition }, position) => [definition, position]));

  const renumber = (route: Route): Route => ({
    ...route,
    ...(route.position !== undefined && { position: positions.get(route) }),
    ...(route.others && { others: route.others.map(renumber) }),
  });
  return Object.fromEntries(
    Object.entries(routes).flatMap(([name, route]) =>
      positions.has(route) ? [[name, renumber(route)]] : [],
    ),
  );
}
