import { below, unwrap, type Node, type Path } from '../parse/tree';
import { constantAt } from './scope';

/** One thing that an expression can be. */
export interface Candidate {
  /** With `*` for each part that is only known at run time. */
  text: string;
  /** Whether the expression is this very text whenever `path` is evaluated. */
  certain: boolean;
  path: Path;
}

const MOST_CANDIDATES = 64;
const MOST_STEPS = 200;

/** The strings that an expression can be. It follows constants, conditions, templates and `+`. */
export function candidatesOf(start: Path): Candidate[] {
  let steps = 0;

  function read(path: Path): Candidate[] {
    const node = unwrap(path.node);
    const readAll = (...nodes: Node[]): Candidate[][] => nodes.map((child) => read(below(path, child)));
    const unknown = [{ text: '*', certain: false, path }];
    if (++steps > MOST_STEPS) return unknown;

    switch (node.type) {
      case 'Literal':
        return [{ text: String(node.value), certain: node.value !== null && node.value !== false, path }];
      case 'TemplateLiteral': {
        const parts = node.quasis.flatMap(({ value }, index) => [
          [{ text: value.cooked ?? '', certain: true, path }],
          ...readAll(...node.expressions.slice(index, index + 1)),
        ]);
        return join(parts, path) ?? unknown;
      }
      case 'BinaryExpression':
        return (node.operator === '+' && join(readAll(node.left, node.right), path)) || unknown;
      case 'ConditionalExpression':
        return readAll(node.consequent, node.alternate).flat();
      case 'LogicalExpression':
        return (node.operator === '&&' ? readAll(node.right) : readAll(node.left, node.right)).flat();
      default: {
        const value = constantAt(below(path, node));
        const found = value ? read(value) : unknown;
        // The code between a constant and its use may rule out some of its values.
        return found.map(({ text, certain }) => ({ text, certain: certain && found.length === 1, path }));
      }
    }
  }
  return read(start);
}

function join(parts: Candidate[][], path: Path): Candidate[] | undefined {
  const choices = parts.filter((part) => part.length > 1);
  if (choices.reduce((count, part) => count * part.length, 1) > MOST_CANDIDATES) return undefined;

  // Two conditions may be the same one, so that not every pair occurs.
  let joined: Candidate[] = [{ text: '', certain: choices.length < 2, path }];
  for (const part of parts) {
    joined = joined.flatMap((head) =>
      part.map((tail) => ({
        text: head.text + tail.text,
        certain: head.certain && tail.certain,
        path: part.length > 1 ? tail.path : head.path,
      })),
    );
  }
  return joined;
}

/** Whether built text, wherever it stands, is meant as a route name: `store.*` is, and `* items` or `*.*` is not. */
export function looksLikeName(text: string): boolean {
  return /^[\p{L}\p{N}.:_*-]+$/u.test(text) && /\p{L}/u.test(text) && /[.:_-]/.test(text);
}
