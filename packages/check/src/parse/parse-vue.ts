// eslint-disable-next-line @typescript-eslint/triple-slash-reference -- an import cannot declare a module
/// <reference path="./vue-compiler.d.ts" />
import type { DirectiveNode, ElementNode, ExpressionNode, TemplateChildNode } from '@vue/compiler-core';
// Unlike the build for Node, this one lets a bundler leave out all but the parser.
import { baseParse, NodeTypes } from '@vue/compiler-core/dist/compiler-core.esm-bundler.js';
import { isVoidTag } from '@vue/shared';
import { decodeHTMLAttribute } from 'entities/decode';
import { block, branch, literal, withVariables } from './build-nodes';
import { parseOneExpression, parseScript } from './parse-script';
import type { Node, ParsedSource } from './tree';

export function parseVue(text: string): ParsedSource {
  const parsed: ParsedSource = { body: [], comments: [] };
  const root = baseParse(text, {
    parseMode: 'sfc',
    comments: true,
    isVoidTag,
    decodeEntities: decodeHTMLAttribute,
    onWarn() {},
    onError({ message, loc }) {
      parsed.problem ??= { message, offset: loc?.start.offset ?? 0 };
    },
  });
  const blocks = root.children.filter((child) => child.type === NodeTypes.ELEMENT);
  const scripts = blocks.filter(({ tag }) => tag === 'script');
  const template = blocks.find(({ tag }) => tag === 'template');

  for (const script of scripts) {
    const content = script.children[0]?.loc;
    if (!content) continue;
    const language = attributeOf(script, 'lang') ?? 'js';
    parsed.body = parsed.body.concat(
      absorb(parsed, parseScript(content.source, language, content.start.offset)),
    );
  }

  if (!template) return parsed;
  const language = attributeOf(template, 'lang') || 'html';
  if (language === 'html') {
    const seesScript = scripts.some((script) => attributeOf(script, 'setup') !== undefined);
    parsed.body.push({ type: 'VueTemplate', body: readChildren(template.children, parsed), seesScript });
  } else {
    parsed.problem ??= { message: `Its template is in ${language}`, offset: template.loc.start.offset };
  }
  return parsed;
}

function attributeOf({ props }: ElementNode, name: string): string | undefined {
  const attribute = props.find((prop) => prop.name === name);
  return attribute?.type === NodeTypes.ATTRIBUTE ? (attribute.value?.content ?? '') : undefined;
}

function directiveOf({ props }: ElementNode, ...names: string[]): DirectiveNode | undefined {
  return props.find(
    (prop): prop is DirectiveNode => prop.type === NodeTypes.DIRECTIVE && names.includes(prop.name),
  );
}

function absorb(file: ParsedSource, part: ParsedSource): Node[] {
  for (const comment of part.comments) file.comments.push(comment);
  file.problem ??= part.problem;
  return part.body;
}

function readChildren(children: TemplateChildNode[], file: ParsedSource): Node[] {
  const nodes: Node[] = [];
  let openCondition: Node | undefined;

  for (const child of children) {
    if (child.type === NodeTypes.INTERPOLATION) nodes.push(readExpression(child.content, file));
    if (child.type === NodeTypes.COMMENT) {
      file.comments.push({ value: child.content, start: child.loc.start.offset, end: child.loc.end.offset });
    }
    if (child.type !== NodeTypes.ELEMENT) continue;

    const condition = directiveOf(child, 'if', 'else-if', 'else');
    const element = readElement(child, file);
    const node = condition?.exp ? branch(readExpression(condition.exp, file), element) : element;
    if (condition?.name.startsWith('else') && openCondition)
      Object.assign(openCondition, { alternate: node });
    else nodes.push(node);
    openCondition = condition?.exp && node;
  }
  return nodes;
}

function readElement(element: ElementNode, file: ParsedSource): Node {
  const own: Node[] = [];
  let content = readChildren(element.children, file);

  for (const prop of element.props) {
    if (prop.type === NodeTypes.ATTRIBUTE) {
      if (prop.value) own.push(literal(prop.value.content));
    } else if (prop.name === 'slot') {
      content = [withVariables(readPatterns(prop.exp, file), content)];
    } else if (prop.name === 'on') {
      own.push(readHandler(prop.exp, file));
    } else if (!['if', 'else-if', 'for'].includes(prop.name)) {
      own.push(readExpression(prop.exp, file));
    }
  }

  const loop = directiveOf(element, 'for')?.forParseResult;
  if (!loop) return block([...own, ...content]);
  const variables = [loop.value, loop.key, loop.index].flatMap((pattern) => readPatterns(pattern, file));
  return block([readExpression(loop.source, file), withVariables(variables, [...own, ...content])]);
}

/** Many expressions in a template only name a variable, and are not worth a parser. */
const PLAIN_NAME = /^[\w$]+$/;

function codeOf(code: ExpressionNode | undefined): { text: string; offset: number } | undefined {
  const hasCode = code?.type === NodeTypes.SIMPLE_EXPRESSION && code.content.trim() !== '';
  return hasCode ? { text: code.content, offset: code.loc.start.offset } : undefined;
}

function readExpression(expression: ExpressionNode | undefined, file: ParsedSource): Node {
  const code = codeOf(expression);
  if (code && PLAIN_NAME.test(code.text)) return { type: 'Identifier', name: code.text };
  return (code && absorb(file, parseOneExpression(code.text, code.offset))[0]) ?? block([]);
}

/** A handler is an expression or a list of statements. */
function readHandler(handler: ExpressionNode | undefined, file: ParsedSource): Node {
  const code = codeOf(handler);
  if (!code) return block([]);
  const expression = parseOneExpression(code.text, code.offset);
  return block(absorb(file, expression.problem ? parseScript(code.text, 'ts', code.offset) : expression));
}

/** The variables of a loop or a slot are written as a function's parameters are. */
function readPatterns(patterns: ExpressionNode | undefined, file: ParsedSource): Node[] {
  const code = codeOf(patterns);
  const [arrow] = code ? absorb(file, parseOneExpression(`(${code.text}\n) => {}`, code.offset - 1)) : [];
  return arrow?.type === 'ArrowFunctionExpression' ? arrow.params : [];
}
