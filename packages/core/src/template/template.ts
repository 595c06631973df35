import { failConfig } from '../config/fields';
import { read } from '../guards';
import type { RouteDefinition } from '../types';
import { whereOf, type Where } from './where';

export interface Parameter {
  name: string;
  /** Its place among the host's and the path's parameters together: the order of positional values. */
  index: number;
  optional: boolean;
  inHost: boolean;
  /** It takes a list, one segment an item. */
  takesList: boolean;
  /** The literal text between the previous parameter, or the start, and this one. */
  prefix: string;
  binding: string | undefined;
  /** The key of its default: `team:slug` where it binds that field. */
  defaultKey: string;
  where: Where | undefined;
}

/** The host or the path of a route. */
export interface Part {
  parameters: Parameter[];
  /** The literal text after the last parameter. */
  suffix: string;
  /** `/`, or `.` in a host. */
  delimiter: string;
  /**
   * The literal text needs no escaping, and each parameter has a segment to itself and keeps to it. So a value
   * that is one ordinary segment cannot be misread.
   */
  isRegular: boolean;
  /** Compiled by `capture` when first needed. */
  patterns: [exact?: RegExp | false, lenient?: RegExp | false];
}

/** The plan of a route: all that can be known of it before there are values. */
export interface Template {
  host: Part | undefined;
  path: Part;
  parameters: Parameter[];
  aliases: RouteDefinition['aliases'];
  /** With its colon. `undefined` where the route takes the app's. */
  protocol: string | undefined;
}

const PLACEHOLDER = /\{([^{}?]+)(\??)\}/;
const REGULAR_PATH = /^(?:\/(?:\w[\w.-]*|\{\w+\??\}))+$/;
const REGULAR_HOST = /^(?:(?:[\w:-]+|\{\w+\})(?:\.|$))+$/;

function parsePart(text: string, definition: RouteDefinition, inHost: boolean, firstIndex: number): Part {
  const parameters: Parameter[] = [];
  let suffix = text;

  for (let found; (found = PLACEHOLDER.exec(suffix)); suffix = suffix.slice(found.index + found[0].length)) {
    const name = found[1]!;
    const binding = read(definition.bindings, name) as string | undefined;
    parameters.push({
      name,
      index: firstIndex + parameters.length,
      optional: found[2] === '?',
      inHost,
      takesList: !!definition.lists?.includes?.(name),
      prefix: suffix.slice(0, found.index),
      binding,
      defaultKey: binding ? `${name}:${binding}` : name,
      where: whereOf(definition.wheres, name),
    });
  }

  const isRegular =
    (inHost ? REGULAR_HOST : REGULAR_PATH).test(text) &&
    parameters.every(({ where }) => !where || where.staysInSegment);
  return { parameters, suffix, delimiter: inHost ? '.' : '/', isRegular, patterns: [] };
}

function parse(name: string, definition: RouteDefinition): Template {
  const { uri, domain, aliases, scheme } = definition;
  if (domain && typeof domain !== 'string') failConfig(`routes.${name}.domain`, 'a string');
  if (typeof uri !== 'string') failConfig(`routes.${name}.uri`, 'a string');

  const host = domain ? parsePart(domain, definition, true, 0) : undefined;
  const path = parsePart(uri[0] === '/' ? uri : '/' + uri, definition, false, host?.parameters.length ?? 0);
  const parameters = host ? host.parameters.concat(path.parameters) : path.parameters;
  const protocol = scheme === 'http' || scheme === 'https' ? scheme + ':' : undefined;
  return { host, path, parameters, aliases, protocol };
}

const templates = new WeakMap<RouteDefinition, Template>();

/** Parses a route on first use. The result lives as long as the route's definition does. */
export function templateOf(name: string, definition: RouteDefinition): Template {
  let template = templates.get(definition);
  if (!template) templates.set(definition, (template = parse(name, definition)));
  return template;
}
