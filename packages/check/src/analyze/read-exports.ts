import { below, childrenOf, stringOf, type Node, type Path } from '../parse/tree';
import type { Evaluator, ExportsOf } from './evaluate';
import { memberMeaning, type Exports, type Meaning } from './meaning';
import { declaredNames, exportedName } from '../scope/scope';

/** The exports of a module that have to do with routes. */
export function readExports(program: Path, evaluator: Evaluator, exportsOf: ExportsOf): Exports {
  const entries = childrenOf(program.node).flatMap((node): [string, Meaning | undefined][] => {
    if (node.type === 'ExportDefaultDeclaration') {
      return [['default', evaluator.meaningOf(node.declaration as Node, below(program, node))]];
    }
    if (node.type !== 'ExportAllDeclaration' && node.type !== 'ExportNamedDeclaration') return [];

    const specifier = stringOf(node.source);
    const members = (specifier && exportsOf(specifier)) || {};
    if (node.type === 'ExportAllDeclaration') {
      if (node.exported) return [[exportedName(node.exported), { kind: 'object', members }]];
      return Object.entries(members).filter(([name]) => name !== 'default');
    }
    if (node.declaration)
      return declaredNames(node.declaration).map((name) => [name, evaluator.variable(name, program)]);

    // In `export * as name`, Babel's specifier has no local name.
    return node.specifiers.map(({ local, exported }) => {
      const module: Meaning = { kind: 'object', members };
      if (!local) return [exportedName(exported), module];
      const name = exportedName(local);
      return [
        exportedName(exported),
        specifier ? memberMeaning(module, name) : evaluator.variable(name, program),
      ];
    });
  });
  return Object.fromEntries(entries.filter((entry): entry is [string, Meaning] => !!entry[1]));
}
