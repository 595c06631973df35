import { below, stringOf, type Node, type Path } from '../../parse/tree';
import { declaredNames, exportedName } from '../../scope/scope';
import { member, type Term } from '../terms';
import { readName } from './names';
import type { Reader } from './reader';

export function readExport(path: Path, reader: Reader): void {
  const { node } = path;
  const { module } = reader;
  if (node.type === 'ExportDefaultDeclaration') {
    if (!reader.component) module.exports.set('default', reader.term(below(path, node.declaration as Node)));
    return;
  }
  if (node.type !== 'ExportAllDeclaration' && node.type !== 'ExportNamedDeclaration') return;

  const specifier = stringOf(node.source);
  const source: Term | undefined = specifier ? { kind: 'import', importer: module, specifier } : undefined;
  const exportWhole = (name: string): void => {
    module.exports.set(name, source!);
    module.opened.push(specifier!);
  };
  if (node.type === 'ExportAllDeclaration') {
    if (node.exported) exportWhole(exportedName(node.exported));
    else module.reexports.push(source!);
    return;
  }

  for (const name of node.declaration ? declaredNames(node.declaration) : []) {
    module.exports.set(name, readName(name, path, reader));
  }
  // In `export * as name`, Babel's specifier has no local name.
  for (const { local, exported } of node.specifiers) {
    const name = local && exportedName(local);
    if (!name) exportWhole(exportedName(exported));
    else
      module.exports.set(
        exportedName(exported),
        source ? member(source, name) : readName(name, path, reader),
      );
  }
}
