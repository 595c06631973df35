import type TypeScript from 'typescript';

export interface NamedRoute {
  name: string;
  /** Where the name stands in the user's file. */
  textSpan: TypeScript.TextSpan;
  /** The name of its entry in the `RouteList`. */
  entry: TypeScript.Node;
}

/** The route that the string at this position names, if it names one. */
export function findRoute(
  ts: typeof TypeScript,
  service: TypeScript.LanguageService,
  fileName: string,
  position: number,
): NamedRoute | undefined {
  const program = service.getProgram();
  const file = program?.getSourceFile(fileName);
  const literal = file && stringAt(ts, file, position);
  if (!program || !literal) return undefined;

  const entries = routeEntries(ts, program);
  const entry = entries.get(literal.text);
  if (!entry) return undefined;

  // A string names a route where the editor would suggest the routes: in our calls, and in an app's wrappers.
  const start = literal.getStart() + 1;
  const suggestions = service.getCompletionsAtPosition(fileName, start, {})?.entries ?? [];
  const routes = suggestions.filter(({ name }) => entries.has(name));
  // Not all of them: a `switch` or a union leaves out those that it has used, and odd names come back escaped.
  if (routes.length <= entries.size / 2) return undefined;

  return { name: literal.text, textSpan: { start, length: literal.getWidth() - 2 }, entry };
}

function stringAt(
  ts: typeof TypeScript,
  node: TypeScript.Node,
  position: number,
): TypeScript.StringLiteralLike | undefined {
  if (position < node.pos || position >= node.end) return undefined;
  if (ts.isStringLiteralLike(node)) return position >= node.getStart() ? node : undefined;
  return ts.forEachChild(node, (child) => stringAt(ts, child, position));
}

/** The members of every `declare module 'ziggy-js' { interface RouteList }`, by route name. */
function routeEntries(ts: typeof TypeScript, program: TypeScript.Program): Map<string, TypeScript.Node> {
  const names = program
    .getSourceFiles()
    .flatMap((file) => file.statements.filter(ts.isModuleDeclaration))
    .flatMap(({ name, body }) =>
      name.text === 'ziggy-js' && body && ts.isModuleBlock(body) ? body.statements : [],
    )
    .filter(ts.isInterfaceDeclaration)
    .flatMap(({ name, members }) => (name.text === 'RouteList' ? members : []))
    .flatMap(({ name }) => (name && !ts.isComputedPropertyName(name) ? name : []));
  return new Map(names.map((name) => [name.text, name]));
}
