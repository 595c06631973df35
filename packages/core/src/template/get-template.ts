import { failConfig } from '../config/check-config';
import type { RouteDefinition } from '../types';
import { read } from '../values';
import { translatePcre } from './translate-pcre';

export interface Parameter {
  name: string;
  optional: boolean;
  inHost: boolean;
  /** The literal text between the previous parameter, or the start, and this one. */
  prefix: string;
  binding: string | undefined;
  where: string | undefined;
  /** `where` in JavaScript's syntax, if it could be translated. */
  source: string | undefined;
  /** Tests a whole value against `where`. */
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
  uri: string;
  host: Part | undefined;
  path: Part;
  /** The host's, then the path's: the order of positional values. */
  parameters: Parameter[];
}

const templates = new WeakMap<RouteDefinition, Template>();

function parsePart(text: string, { wheres, bindings }: RouteDefinition, inHost: boolean): Part {
  const pieces = text.split(/\{([^{}?]+)(\??)\}/);
  const parameters: Parameter[] = [];

  for (let index = 1; index < pieces.length; index += 3) {
    const name = pieces[index]!;
    const where = read(wheres, name)?.toString();
    const source = where && translatePcre(where, `w${index}_`);
    parameters.push({
      name,
      optional: !!pieces[index + 1],
      inHost,
      prefix: pieces[index - 1]!,
      binding: read(bindings, name) as string | undefined,
      where,
      source,
      format: source ? RegExp(`^(?:${source})$`, inHost ? 'siu' : 'su') : undefined,
    });
  }
  return { parameters, suffix: pieces.pop()!, patterns: [] };
}

/** Parses a route on first use. The result lives as long as the route's definition does. */
export function getTemplate(name: string, definition: RouteDefinition): Template {
  let template = templates.get(definition);
  if (!template || template.uri !== definition.uri) {
    const { uri, domain } = definition;
    if (typeof uri !== 'string') failConfig(`routes.${name}.uri`, 'a string');
    if (domain && typeof domain !== 'string') failConfig(`routes.${name}.domain`, 'a string');

    const host = domain ? parsePart(domain, definition, true) : undefined;
    const path = parsePart(uri[0] === '/' ? uri : '/' + uri, definition, false);
    template = { uri, host, path, parameters: [...(host?.parameters ?? []), ...path.parameters] };
    templates.set(definition, template);
  }
  return template;
}
