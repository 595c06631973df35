import ts from 'typescript';
import { expect, test } from 'vitest';
import { inPackage } from './compiler.js';

/** Asks the compiler, because a declaration file also exports names that have no `export`. */
function exportedTypes(path) {
  const file = inPackage('node_modules', path);
  const program = ts.createProgram([file], { noLib: true, types: [] });
  const checker = program.getTypeChecker();
  const target = (symbol) =>
    symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;

  return checker
    .getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(file)))
    .filter((symbol) => target(symbol).flags & ts.SymbolFlags.Type)
    .map(({ name }) => name);
}

test('every type that can be imported from ziggy-js 2.6.4 can be imported from this package', () => {
  const theirs = exportedTypes('ziggy-js-reference/src/js/index.d.ts');
  const ours = exportedTypes('ziggy-js/dist/index.d.ts');

  expect(theirs).toContain('KnownRouteParamsArray');
  expect(theirs.filter((name) => !ours.includes(name))).toEqual([]);
});
