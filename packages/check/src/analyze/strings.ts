import { below, unwrap, type Node, type Path } from '../parse/tree';
import { constantAt } from '../scope/scope';

const MOST_CANDIDATES = 64;
const MOST_STEPS = 200;

/**
 * A quick look, within one file, at the strings that an expression can be, with `*` for each part that it cannot tell.
 * It follows constants, conditions, templates and `+`.
 */
export function candidatesOf(start: Path): string[] {
  let steps = 0;

  function read(path: Path): string[] {
    const node = unwrap(path.node);
    const readAll = (...nodes: Node[]): string[][] => nodes.map((child) => read(below(path, child)));
    if (++steps > MOST_STEPS) return ['*'];

    switch (node.type) {
      case 'Literal':
        return [String(node.value)];
      case 'TemplateLiteral':
        return join(
          node.quasis.flatMap(({ value }, index) => [
            [value.cooked ?? ''],
            ...readAll(...node.expressions.slice(index, index + 1)),
          ]),
        );
      case 'BinaryExpression':
        return node.operator === '+' ? join(readAll(node.left, node.right)) : ['*'];
      case 'ConditionalExpression':
        return readAll(node.consequent, node.alternate).flat();
      case 'LogicalExpression':
        return (node.operator === '&&' ? readAll(node.right) : readAll(node.left, node.right)).flat();
      default: {
        const value = constantAt(below(path, node));
        return value ? read(value) : ['*'];
      }
    }
  }
  return read(start);
}

function join(parts: string[][]): string[] {
  if (parts.reduce((count, part) => count * part.length, 1) > MOST_CANDIDATES) return ['*'];
  return parts.reduce((heads, tails) => heads.flatMap((head) => tails.map((tail) => head + tail)), ['']);
}

/** Whether built text, wherever it stands, is meant as a route name: `store.*` is, and `* items` or `*.*` is not. */
export function looksLikeName(text: string): boolean {
  return /^[\p{L}\p{N}.:_*-]+$/u.test(text) && /\p{L}/u.test(text) && /[.:_-]/.test(text);
}
