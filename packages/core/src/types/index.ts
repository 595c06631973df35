import type { Config, ConfigSource } from './config';

export type { Config, ConfigSource, LocationParts, RouteDefinition } from './config';

export interface ParsedQs {
  [key: string]: undefined | string | string[] | ParsedQs | ParsedQs[];
}

export interface ResolvedRoute {
  name: string;
  params: Record<string, string>;
  query: ParsedQs;
}

export interface RouteRequest {
  url: string;
  method: 'get' | 'post' | 'put' | 'patch' | 'delete';
}

export interface RouteForm {
  action: string;
  method: 'get' | 'post';
}

export interface RouterMembers {
  current(): string | undefined;
  current(pattern: string | readonly string[], params?: unknown): boolean;
  has(name: string): boolean;
  readonly params: Record<string, string>;
  readonly routeParams: Record<string, string>;
  readonly queryParams: ParsedQs;
  resolve(url: string | URL, method?: string): ResolvedRoute | undefined;
  request(name: string, params?: unknown, absolute?: boolean): RouteRequest;
  form(name: string, params?: unknown, absolute?: boolean): RouteForm;
  withQuery(changes: Record<string, unknown>, absolute?: boolean): string;
  configure(changes: Partial<Config>): void;
}

export type RouterConstructor = new (config?: ConfigSource, absolute?: boolean) => RouterMembers;

export type UrlFunction = (name: string, params?: unknown, absolute?: boolean, config?: Config) => string;

export interface RouteFunction extends RouterMembers {
  (name?: undefined, params?: undefined, absolute?: boolean, config?: Config): RouterMembers;
  (name: string, params?: unknown, absolute?: boolean, config?: Config): string;
}

export type CreateRoute = (config?: ConfigSource) => RouteFunction;

export type CreateUrl = (config: Config) => UrlFunction;
