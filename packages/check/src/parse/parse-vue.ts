// eslint-disable-next-line @typescript-eslint/triple-slash-reference -- an import cannot declare a module
/// <reference path="./vue-compiler.d.ts" />
import type {
  AttributeNode,
  DirectiveNode,
  ElementNode,
  ExpressionNode,
  TemplateChildNode,
} from '@vue/compiler-core';
// Unlike the build for Node, this one lets a bundler leave out all but the parser.
import { baseParse, NodeTypes } from '@vue/compiler-core/dist/compiler-core.esm-bundler.js';
import { camelize, capitalize, isHTMLTag, isSVGTag, isVoidTag } from '@vue/shared';
import { decodeHTMLAttribute } from 'entities/decode';
import {
  attribute,
  block,
  branch,
  dottedName,
  element,
  identifier,
  literal,
  loop,
  spread,
  userInput,
  withVariables,
} from './build-nodes';
import { parseOneExpression, parseScript } from './parse-script';
import { keyOf, type Node, type ParsedSource } from './tree';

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

    const condition = filterOf(child) ? undefined : directiveOf(child, 'if', 'else-if', 'else');
    const tag = readElement(child, file);
    const node = condition?.exp ? branch(readExpression(condition.exp, file), tag) : tag;
    if (condition?.name.startsWith('else') && openCondition)
      Object.assign(openCondition, { alternate: node });
    else nodes.push(node);
    openCondition = condition?.exp && node;
  }
  return nodes;
}

function readElement(node: ElementNode, file: ParsedSource): Node {
  const attributes = node.props.flatMap((prop) => readAttribute(prop, file));
  const slot = directiveOf(node, 'slot');
  const content = readChildren(node.children, file);
  const children = slot ? [withVariables(readPatterns(slot.exp, file), content)] : content;
  const tag = element(node.tag, componentOf(node.tag, attributes), attributes, children);

  const each = directiveOf(node, 'for')?.forParseResult;
  if (!each) return tag;
  const [value, key, index] = [each.value, each.key, each.index].map((part) => readPatterns(part, file)[0]);
  const filter = filterOf(node);
  const body = filter ? branch(readExpression(filter, file), tag) : tag;
  return loop(readExpression(each.source, file), value, key, [index ? withVariables([index], [body]) : body]);
}

/** In Vue 2, a `v-if` beside a `v-for` sees the loop's variables. */
function filterOf(node: ElementNode): ExpressionNode | undefined {
  const [item, condition] = [directiveOf(node, 'for')?.forParseResult?.value, directiveOf(node, 'if')?.exp];
  if (!item || !condition) return undefined;
  const wordsOf = ({ loc }: ExpressionNode): string[] => loc.source.match(/(?<![.\w$])[\w$]+/g) ?? [];
  return wordsOf(item).some((word) => wordsOf(condition).includes(word)) ? condition : undefined;
}

function componentOf(tag: string, attributes: Node[]): Node | undefined {
  if (tag === 'component') {
    const is = attributes.find((node) => keyOf(node) === 'is');
    // The attribute is walked as well, so only a plain name can stand in both places.
    return is?.type === 'Property' && is.value.type === 'Identifier' ? { ...is.value } : undefined;
  }
  return isHTMLTag(tag) || isSVGTag(tag) || tag === 'slot'
    ? undefined
    : dottedName(capitalize(camelize(tag)));
}

function readAttribute(prop: AttributeNode | DirectiveNode, file: ParsedSource): Node | [] {
  if (prop.type === NodeTypes.ATTRIBUTE) {
    return attribute(camelize(prop.name), literal(prop.value?.content ?? true, prop.value?.loc.start.offset));
  }
  const { name, arg, exp } = prop;
  const key = arg?.type === NodeTypes.SIMPLE_EXPRESSION && arg.isStatic ? camelize(arg.content) : undefined;
  if (['if', 'else-if', 'else', 'for', 'slot'].includes(name)) return [];
  if (name === 'on') return attribute(`on:${key}`, readHandler(exp, file));

  // `:name` is short for `:name="name"`.
  const value = !exp && key && name === 'bind' ? identifier(key) : readExpression(exp, file);
  if (name === 'model') return attribute(key ?? 'modelValue', userInput(value));
  if (name !== 'bind') return attribute(`v-${name}`, value);
  return arg ? attribute(key ?? readExpression(arg, file), value) : spread(value);
}

/** Many expressions in a template only name a variable or its member, and are not worth a parser. */
const PLAIN_NAME = /^(?!(true|false|null|this)\b)[a-z_$][\w$]*(\.[a-z_$][\w$]*)*$/i;

function codeOf(code: ExpressionNode | undefined): { text: string; offset: number } | undefined {
  const hasCode = code?.type === NodeTypes.SIMPLE_EXPRESSION && code.content.trim() !== '';
  return hasCode ? { text: code.content, offset: code.loc.start.offset } : undefined;
}

function readExpression(expression: ExpressionNode | undefined, file: ParsedSource): Node {
  const code = codeOf(expression);
  if (code && PLAIN_NAME.test(code.text)) return dottedName(code.text, code.offset);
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
