import { failConfig } from '../config/check-config';
import type { RouteDefinition } from '../types';
import { attempt, read } from '../values';

export interface Parameter {
  name: string;
  /** `name:binding`. */
  boundName: string;
  optional: boolean;
  inHost: boolean;
  /** The literal text between the previous parameter, or the start, and this one. */
  prefix: string;
  binding: string | undefined;
  where: string | undefined;
  /** Tests a whole value against `where`, if that could be translated. */
  format: RegExp | undefined;
}

/** The host or the path of a route. */
export interface Part {
  parameters: Parameter[];
  /** The literal text after the last parameter. */
  suffix: string;
  /** Filled by `capture`. */
  patterns: (RegExp | undefined)[];
}

export interface Template {
  hostPart: Part;
  pathPart: Part;
  /** The host's, then the path's: the order of positional values. */
  parameters: Parameter[];
}

/** PCRE to JavaScript, for the flags `su`. `id` keeps group names apart from those of other parameters. */
export type Translate = (pattern: string, id: string) => string;

export type GetTemplate = (name: string, definition: RouteDefinition) => Template;

function parse(routeName: string, definition: RouteDefinition, translate: Translate): Template {
  const parameters: Parameter[] = [];

  const parsePart = (field: 'domain' | 'uri', text: unknown): Part => {
    if (typeof text !== 'string') failConfig(`routes.${routeName}.${field}`, 'a string');
    const inHost = field === 'domain';
    const own: Parameter[] = [];
    const pieces = (text as string).split(/\{([^{}?]+)(\??)\}/);

    while (pieces[1]) {
      const [prefix, name, optional] = pieces.splice(0, 3) as [string, string, string];
      const binding = read(definition.bindings, name) as string | undefined;
      const where = read(definition.wheres, name)?.toString();
      // Symfony drops the outer anchors, because the pattern becomes part of a longer one.
      const format = where
        ? attempt(() =>
            RegExp(
              `^(?:${translate(where.replace(/^(\^|\\A)|(\$|\\z)$/g, ''), `w${own.length}_`)})$`,
              inHost ? 'siu' : 'su',
            ),
          )
        : undefined;
      own.push({
        name,
        boundName: `${name}:${binding}`,
        optional: !!optional,
        inHost,
        prefix,
        binding,
        where,
        format,
      });
    }
    parameters.push(...own);
    return { parameters: own, suffix: pieces[0]!, patterns: [] };
  };

  return {
    hostPart: parsePart('domain', definition.domain || ''),
    pathPart: parsePart('uri', definition.uri?.replace?.(/^\/?/, '/')),
    parameters,
  };
}

/** Parses each route on first use. The result lives as long as the route's definition does. */
export function cacheTemplates(translate: Translate): GetTemplate {
  const templates = new WeakMap<RouteDefinition, Template>();
  return (name, definition) =>
    templates.get(definition) ??
    templates.set(definition, parse(name, definition, translate)).get(definition)!;
}
