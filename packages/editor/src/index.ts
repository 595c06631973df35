import type TypeScript from 'typescript';
import { findRoute, type NamedRoute } from './find-route';

/**
 * Gives a route's name the hover and the definition of its entry in `ziggy.d.ts`. From there the server follows
 * `ziggy.d.ts.map` to the controller.
 *
 * @example
 * // tsconfig.json
 * { "compilerOptions": { "plugins": [{ "name": "ziggy-js/editor" }] } }
 */
export default function plugin(modules: { typescript: typeof TypeScript }): TypeScript.server.PluginModule {
  return { create: ({ languageService }) => withRoutes(modules.typescript, languageService) };
}

function withRoutes(ts: typeof TypeScript, service: TypeScript.LanguageService): TypeScript.LanguageService {
  const definitionOf = ({ name, entry }: NamedRoute): TypeScript.DefinitionInfo => ({
    fileName: entry.getSourceFile().fileName,
    textSpan: { start: entry.getStart(), length: entry.getWidth() },
    kind: ts.ScriptElementKind.memberVariableElement,
    name,
    containerKind: ts.ScriptElementKind.interfaceElement,
    containerName: 'RouteList',
  });

  function hoverOf({ name, textSpan, entry }: NamedRoute): TypeScript.QuickInfo {
    const checker = service.getProgram()?.getTypeChecker();
    return {
      kind: ts.ScriptElementKind.string,
      kindModifiers: '',
      textSpan,
      displayParts: [{ kind: 'text', text: `(route) ${name}` }],
      documentation: checker?.getSymbolAtLocation(entry)?.getDocumentationComment(checker),
    };
  }

  return {
    ...service,
    getQuickInfoAtPosition(file, position, ...rest) {
      const route = findRoute(ts, service, file, position);
      return route ? hoverOf(route) : service.getQuickInfoAtPosition(file, position, ...rest);
    },
    getDefinitionAtPosition(file, position, ...rest) {
      const route = findRoute(ts, service, file, position);
      return route ? [definitionOf(route)] : service.getDefinitionAtPosition(file, position, ...rest);
    },
    getDefinitionAndBoundSpan(file, position) {
      const route = findRoute(ts, service, file, position);
      return route
        ? { textSpan: route.textSpan, definitions: [definitionOf(route)] }
        : service.getDefinitionAndBoundSpan(file, position);
    },
  };
}
