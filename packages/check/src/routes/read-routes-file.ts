import { readFile } from 'node:fs/promises';
import { resolve } from 'node:path';
import { decode } from '../decode';
import { codeOf, Failure } from '../failure';
import { parseSource } from '../parse/parse-source';
import { keyOf, lastNameOf, startOf, stringOf, topOf, unwrap, walk, type Node } from '../parse/tree';
import { Lines } from '../project/lines';
import { parseJson } from './parse-json';
import { toRouteTable, type RouteTable } from './route-table';

export interface RoutesFile {
  table: RouteTable;
  /** The file's text with another config in this one's place. */
  withConfig(config: object): string;
}

/** Reads a config from JSON or from a generated module. The module is parsed, and never run. */
export async function readRoutesFile(file: string, label: string = file): Promise<RoutesFile> {
  const bytes = await readFile(file).catch((error: unknown) => {
    throw new Failure(`Could not read the routes in ${label} (${codeOf(error)}).`);
  });
  const text = decode(bytes, label);
  if (!declaresConfig(text) && !/\.[cm]?[jt]s$/.test(file)) {
    return { table: toRouteTable(parseJson(text, label), label), withConfig: JSON.stringify };
  }

  const node = await findConfig(text, label);
  const { start, end } = node as Node & { start: number; end: number };
  return {
    table: toRouteTable(valueOf(node, text, label), label),
    withConfig: (config) => text.slice(0, start) + JSON.stringify(config) + text.slice(end),
  };
}

/** One table with the routes of all the files, as for an app that writes a file for each group. */
export async function readRoutesFiles(files: string[], cwd: string): Promise<RouteTable> {
  const tables = await Promise.all(
    files.map(async (file) => (await readRoutesFile(resolve(cwd, file), file)).table),
  );
  return tables.reduce((all, { routes }) => ({ ...all, routes: { ...all.routes, ...routes } }));
}

const declaresConfig = (text: string): boolean => /\b(const|let|var) Ziggy\b/.test(text);

async function findConfig(text: string, label: string): Promise<Node> {
  const { body, problem } = await parseSource(text, 'ts');
  if (problem) {
    throw new Failure(
      `${label} does not parse, on line ${new Lines(text).locate(problem.offset).line}: ${problem.message} Generate it again.`,
    );
  }

  const configs: Node[] = [];
  walk(topOf(body), ({ node }) => {
    const isConfig =
      node.type === 'ObjectExpression' && node.properties.some((key) => keyOf(key) === 'routes');
    if (isConfig || jsonIn(node) !== undefined) configs.push(node);
  });
  const [outermost] = configs.sort((a, b) => startOf(a) - startOf(b));
  if (outermost) return outermost;
  throw new Failure(
    `${label} holds no Ziggy config. Give the .js file that \`php artisan ziggy:generate\` writes, or the JSON of \`new Ziggy\`.`,
  );
}

/** The text in `JSON.parse('…')`. */
function jsonIn(node: Node): string | undefined {
  const isParse = node.type === 'CallExpression' && lastNameOf(node.callee) === 'parse';
  return isParse ? stringOf(node.arguments[0]) : undefined;
}

/** A formatter may have rewritten the JSON with bare keys and single quotes. */
function valueOf(wrapped: Node, text: string, label: string): unknown {
  const node = unwrap(wrapped);
  const read = (child: Node | null): unknown => child && valueOf(child, text, label);
  const json = jsonIn(node);

  if (json !== undefined) return parseJson(json, label);
  if (node.type === 'Literal') return node.value;
  if (node.type === 'ArrayExpression') return node.elements.map(read);
  if (node.type === 'UnaryExpression' && node.operator === '-') return -Number(read(node.argument));
  if (node.type === 'ObjectExpression') {
    return Object.fromEntries(
      node.properties.map((property) => {
        if (property.type !== 'Property') return refuse(property, text, label);
        // An address that is filled in from the environment has no bearing on the routes.
        if (keyOf(property) === 'url' && property.value.type !== 'Literal') return ['url', ''];
        return [keyOf(property) ?? read(property.key), read(property.value)];
      }),
    );
  }
  return refuse(node, text, label);
}

function refuse(node: Node, text: string, label: string): never {
  const { line } = new Lines(text).locate(startOf(node));
  throw new Failure(
    `${label} computes a part of its config, on line ${line}. Generate it again, or give JSON.`,
  );
}
