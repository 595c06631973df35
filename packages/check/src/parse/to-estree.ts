import { attribute, dottedName, element, literal, spread } from './build-nodes';
import { addChildren, type Node } from './tree';

interface BabelNode {
  type: string;
  start: number;
  value?: unknown;
  params?: unknown;
  body?: unknown;
  computed?: boolean;
  id?: { name: string };
}

type JsxName = { name: string | JsxName; namespace?: JsxName } | { object: JsxName; property: JsxName };

interface JsxElement {
  openingElement: {
    name: JsxName;
    attributes: ({ argument: Node } | { name: JsxName; value: (Node & { expression?: Node }) | null })[];
  };
  children: Node[];
}

/**
 * Rewrites, in place, those of Babel's nodes that the analysis reads and ESTree shapes differently.
 * Babel's own `estree` plugin takes a third of the time of a whole check.
 */
export function toEstree(root: object): Node {
  const pending = [root as BabelNode];
  for (let node = pending.pop(); node; node = pending.pop()) {
    rewrite(node);
    addChildren(node, pending as Node[]);
  }
  return root as Node;
}

function rewrite(node: BabelNode): void {
  switch (node.type) {
    case 'NullLiteral':
      Object.assign(node, { type: 'Literal', value: null });
      break;
    case 'StringLiteral':
    case 'NumericLiteral':
    case 'BooleanLiteral':
      node.type = 'Literal';
      break;
    case 'ObjectProperty':
      node.type = 'Property';
      break;
    case 'OptionalMemberExpression':
      node.type = 'MemberExpression';
      break;
    case 'OptionalCallExpression':
      node.type = 'CallExpression';
      break;
    case 'ClassProperty':
    case 'ClassPrivateProperty':
      Object.assign(node, { type: 'PropertyDefinition', computed: !!node.computed });
      break;
    case 'PrivateName':
      Object.assign(node, { type: 'Identifier', name: `#${node.id?.name}`, id: undefined });
      break;
    case 'JSXElement':
      Object.assign(node, readJsx(node as unknown as JsxElement), {
        openingElement: undefined,
        closingElement: undefined,
      });
      break;
    case 'ObjectMethod':
    case 'ClassMethod':
    case 'ClassPrivateMethod':
      Object.assign(node, {
        type: node.type === 'ObjectMethod' ? 'Property' : 'MethodDefinition',
        value: { type: 'FunctionExpression', start: node.start, params: node.params, body: node.body },
        computed: !!node.computed,
        params: undefined,
        body: undefined,
      });
  }
}

function readJsx({ openingElement, children }: JsxElement): Node {
  const name = textOf(openingElement.name);
  const attributes = openingElement.attributes.map((node) =>
    'argument' in node
      ? spread(node.argument)
      : attribute(textOf(node.name), (node.value?.expression as Node) ?? node.value ?? literal(true)),
  );
  return element(
    name,
    /^[a-z][^.]*$/.test(name) ? undefined : dottedName(name),
    attributes,
    children.filter(({ type }) => (type as string) !== 'JSXText'),
  );
}

function textOf(node: JsxName | string): string {
  if (typeof node === 'string') return node;
  if ('object' in node) return `${textOf(node.object)}.${textOf(node.property)}`;
  return (node.namespace ? `${textOf(node.namespace)}:` : '') + textOf(node.name);
}
