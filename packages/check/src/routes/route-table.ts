import type { RouteDefinition } from '@ziggy/core';
import { Failure, excerpt } from '../failure';
import { isObject } from '../is-object';

export type Route = RouteDefinition;

export interface RouteTable {
  url: string;
  port: number | null;
  defaults: Record<string, unknown>;
  routes: Record<string, Route>;
  encoding?: string;
  absolute?: boolean;
}

/** Checks parsed JSON, and gives it the shape and key order that artisan writes. */
export function toRouteTable(json: unknown, label: string): RouteTable {
  if (!isObject(json) || typeof json.url !== 'string' || !isMap(json.routes)) {
    throw new Failure(
      `${label} is JSON, but not a Ziggy config: it needs a "url" string and a "routes" object, and ${describe(json)}. ` +
        'Have it hold the JSON of `new Ziggy`.',
    );
  }

  const { url, port, defaults, routes, ...others } = json;
  if (defaults != null && !isMap(defaults))
    throw new Failure(`The "defaults" in ${label} must be an object.`);
  for (const [name, route] of Object.entries(routes)) {
    const problem = findProblem(route);
    if (problem) throw new Failure(`The route "${name}" in ${label} ${problem}.`);
  }

  // A shared Inertia prop carries the URL of the one page that it was made for.
  delete others.location;
  // PHP encodes an empty map as `[]`.
  return {
    url,
    port: Number(port) || null,
    defaults: { ...defaults },
    routes: { ...routes } as RouteTable['routes'],
    ...others,
  };
}

function findProblem(route: unknown): string | undefined {
  if (!isObject(route) || typeof route.uri !== 'string') return 'needs a "uri" string';
  if (!isTextList(route.methods)) return 'needs a "methods" list, such as ["GET", "HEAD"]';
  if (!isTextList(route.parameters ?? [])) return 'has "parameters" that are not a list of names';
  if (route.position !== undefined && !Number.isInteger(route.position))
    return 'has a "position" that is not a whole number';
  const others = route.others ?? [];
  if (!Array.isArray(others) || others.some(findProblem)) return 'has "others" that are not a list of routes';
  return undefined;
}

function describe(json: unknown): string {
  if (isObject(json)) return `its keys are: ${excerpt(Object.keys(json).join(', ')) || 'none'}`;
  return `it is ${Array.isArray(json) ? 'a list' : excerpt(JSON.stringify(json))}`;
}

function isMap(value: unknown): value is object {
  return typeof value === 'object' && value !== null;
}

function isTextList(value: unknown): boolean {
  return Array.isArray(value) && value.every((item) => typeof item === 'string');
}
