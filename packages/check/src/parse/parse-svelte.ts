import { attempt } from '@ziggy/core';
import { parse, type AST, type CompileError } from 'svelte/compiler';
import {
  attribute,
  block,
  branch,
  concatenation,
  dottedName,
  element,
  identifier,
  literal,
  loop,
  spread,
  userInput,
  withVariables,
} from './build-nodes';
import { parseScript } from './parse-script';
import { childrenOf, SELF, type Comment, type Node, type ParsedSource } from './tree';

const SCRIPT = /<!--[^]*?-->|(^[ \t]*<script(?:\s(?:"[^"]*"|'[^']*'|[^>"'])*)?>)([^]*?)(?=<\/script)/gm;

export function parseSvelte(text: string): ParsedSource {
  let root: AST.Root;
  try {
    root = parseMarkup(text.replace(SCRIPT, blankScript));
  } catch (error) {
    const { message, position } = error as CompileError;
    const offset = position?.[0] ?? 0;
    const withoutStyle = blankStyleAt(text, offset);
    if (withoutStyle !== text) return parseSvelte(withoutStyle);
    return { body: [], comments: [], problem: { message: message.split('\n')[0]!, offset } };
  }

  const scripts = [root.module, root.instance].flatMap((script) => {
    if (!script) return [];
    const { start, end } = script.content as unknown as { start: number; end: number };
    const isTyped = /\blang=/.test(text.slice(script.start, start));
    return parseScript(text.slice(start, end), isTyped ? 'ts' : 'js', start);
  });
  const comments: Comment[] = [...root.comments, ...scripts.flatMap((script) => script.comments)];
  return {
    body: [...scripts.flatMap(({ body }) => body), block(read(root.fragment, comments))],
    comments,
    problem: scripts.find(({ problem }) => problem)?.problem,
  };
}

/** Most markup holds no types, and is read much faster without them. Only `call<Type>()` would be misread. */
function parseMarkup(text: string): AST.Root {
  const untyped = text.includes('>(')
    ? undefined
    : attempt(() => parse(text.replace(/(<script[^>]*\s)lang=/g, '$1data='), { modern: true }));
  return untyped ?? parse(text, { modern: true });
}

/** Babel reads a script faster than Svelte does, and goes on after an error. */
function blankScript(whole: string, tag: string | undefined, code: string): string {
  return tag ? tag + ' '.repeat(code.length) : whole;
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
    case 'EachBlock': {
      const index = node.index ? identifier(node.index) : undefined;
      return [
        loop(node.expression, node.context ?? undefined, index, readAll(node.key, node.body)),
        block(readAll(node.fallback)),
      ];
    }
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
      return [attribute(node.name, node.value === true ? literal(true) : readValue([node.value].flat()))];
    case 'SpreadAttribute':
      return [spread(node.expression)];
    case 'BindDirective':
      return [attribute(node.name, userInput(node.expression))];
    case 'LetDirective':
      return [];
  }

  if ('attributes' in node && 'fragment' in node) {
    const variables = node.attributes.flatMap((one) =>
      one.type === 'LetDirective' ? [variableOf(one)] : [],
    );
    const children = [...('tag' in node ? [node.tag] : []), block(readAll(node.fragment))];
    const content = variables.length > 0 ? [withVariables(variables, children)] : children;
    return [element(node.name, componentOf(node), readAll(...node.attributes), content)];
  }
  if (!/(Block|Tag|Directive)$/.test(node.type)) return [node as Node];
  const parts = readAll(...(childrenOf(node) as AST.SvelteNode[]));
  return /Directive$|AttachTag/.test(node.type) ? [attribute(directiveName(node), block(parts))] : parts;
}

/** `on:click`, `use:inertia` */
function directiveName(node: AST.SvelteNode): string {
  return `${node.type.replace('Directive', '').toLowerCase()}:${'name' in node ? node.name : ''}`;
}

function componentOf(node: AST.ElementLike): Node | undefined {
  if (node.type === 'SvelteComponent') return node.expression;
  if (node.type === 'SvelteSelf') return identifier(SELF);
  return node.type === 'Component' ? dottedName(node.name) : undefined;
}

/** `name="posts.{action}"` builds a string. */
function readValue(parts: (AST.Text | AST.ExpressionTag)[]): Node {
  const values = parts.map((part) =>
    part.type === 'Text' ? literal(part.data, part.start) : part.expression,
  );
  return values.length > 0 ? values.reduce(concatenation) : literal('');
}

/** Svelte gives the pattern of `let:item={{ route }}` as an expression. */
function variableOf({ name, expression }: AST.LetDirective): Node {
  if (!expression) return identifier(name);
  return { ...expression, type: expression.type.replace('Expression', 'Pattern') } as Node;
}
