import { parse, type AST, type CompileError } from 'svelte/compiler';
import { block, branch, concatenation, literal, withVariables } from './build-nodes';
import { childrenOf, type Comment, type Node, type ParsedSource } from './tree';

export function parseSvelte(text: string): ParsedSource {
  let root: AST.Root;
  try {
    root = parse(text, { modern: true });
  } catch (error) {
    const { message, position } = error as CompileError;
    const offset = position?.[0] ?? 0;
    const withoutStyle = blankStyleAt(text, offset);
    if (withoutStyle !== text) return parseSvelte(withoutStyle);
    return { body: [], comments: [], problem: { message: message.split('\n')[0]!, offset } };
  }

  const comments: Comment[] = [...root.comments];
  const scripts = [root.module, root.instance].flatMap((script) => script?.content.body ?? []);
  return { body: [...scripts, block(read(root.fragment, comments))], comments };
}

/** Svelte reads only CSS, and leaves Sass and the like to a preprocessor. Styles hold no links. */
function blankStyleAt(text: string, offset: number): string {
  const start = text.lastIndexOf('<style', offset);
  const end = text.indexOf('</style>', start) + '</style>'.length;
  if (start < 0 || end < offset || end < start) return text;
  return text.slice(0, start) + ' '.repeat(end - start) + text.slice(end);
}

function read(node: AST.SvelteNode | null | undefined, comments: Comment[]): Node[] {
  const readAll = (...nodes: (AST.SvelteNode | null | undefined)[]): Node[] =>
    nodes.flatMap((child) => read(child, comments));

  if (!node) return [];
  switch (node.type) {
    case 'Text':
      return [];
    case 'Comment':
      comments.push({ value: node.data, start: node.start, end: node.end });
      return [];
    case 'Fragment':
      return node.nodes.flatMap((child) => read(child, comments));
    case 'IfBlock':
      return [branch(node.test, block(readAll(node.consequent)), block(readAll(node.alternate)))];
    case 'EachBlock':
      return [
        node.expression,
        withVariables(readAll(node.context), readAll(node.key, node.body)),
        block(readAll(node.fallback)),
      ];
    case 'AwaitBlock':
      return [
        node.expression,
        block(readAll(node.pending)),
        withVariables(readAll(node.value), readAll(node.then)),
        withVariables(readAll(node.error), readAll(node.catch)),
      ];
    case 'SnippetBlock': {
      const snippet = withVariables(node.parameters, readAll(node.body));
      return [{ ...snippet, type: 'FunctionDeclaration', id: node.expression } as Node];
    }
    case 'Attribute':
      return node.value === true ? [] : readValue([node.value].flat());
  }

  if ('attributes' in node && 'fragment' in node) {
    const variables = node.attributes.flatMap((attribute) =>
      attribute.type === 'LetDirective' ? [variableOf(attribute)] : [],
    );
    return [withVariables(variables, readAll(...(childrenOf(node) as AST.SvelteNode[])))];
  }
  const isMarkup = /(Block|Tag|Directive|SpreadAttribute)$/.test(node.type);
  return isMarkup ? readAll(...(childrenOf(node) as AST.SvelteNode[])) : [node as Node];
}

/** `name="posts.{action}"` builds a string. */
function readValue(parts: (AST.Text | AST.ExpressionTag)[]): Node[] {
  const values = parts.map((part) => (part.type === 'Text' ? literal(part.data) : part.expression));
  return values.length > 0 ? [values.reduce(concatenation)] : [];
}

/** Svelte gives the pattern of `let:item={{ route }}` as an expression. */
function variableOf({ name, expression }: AST.LetDirective): Node {
  if (!expression) return { type: 'Identifier', name };
  return { ...expression, type: expression.type.replace('Expression', 'Pattern') } as Node;
}
