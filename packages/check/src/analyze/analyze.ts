import {
  isWrapper,
  keyOf,
  startOf,
  topOf,
  walk,
  type Node,
  type ParsedSource,
  type Path,
} from '../parse/tree';
import { Evaluator, type ExportsOf } from './evaluate';
import { noFacts, type Facts, type Use } from './facts';
import { decidesBranch, Guards } from './guards';
import { memberMeaning, type Meaning } from './meaning';
import { readCall } from './read-call';
import { readExports } from './read-exports';
import { noteReach } from './read-reach';
import { defaultsSetBy, trustAfter } from './read-setup';
import { candidatesOf, looksLikeName } from './strings';

/** Reads what one parsed file says about routes. */
export function analyze(
  { body, comments, problem }: ParsedSource,
  language: string,
  exportsOf: ExportsOf,
): Facts {
  const program = topOf(body);
  const evaluator = new Evaluator(program, language, exportsOf);
  const guards = new Guards(evaluator);
  const facts: Facts = {
    ...noFacts(),
    exports: readExports(program, evaluator, exportsOf),
    silencers: comments.filter(({ value }) => value.includes('ziggy-ignore')),
    problem,
  };

  function add(use: Use | undefined): void {
    if (use) facts.uses.push(use);
  }

  function noteTest(path: Path): void {
    if (!decidesBranch(path)) for (const name of guards.namesTested(path)) facts.testedNames.add(name);
  }

  function noteBuiltName(path: Path): void {
    for (const { text } of candidatesOf(path)) {
      if (!text.includes('*')) facts.strings.add(text);
      else if (looksLikeName(text)) facts.builtNames.add(text);
    }
  }

  function noteMember(member: Node, ownerOf: () => Meaning | undefined): void {
    const key = keyOf(member);
    if (key !== 'params' && key !== 'routeParams' && key !== 't') return;
    const owner = ownerOf();
    const meaning = memberMeaning(owner, key);
    if (meaning?.kind !== 'member') return;

    const place = { offset: startOf(member), trust: meaning.trust };
    if (key !== 't') add({ ...place, kind: 'unbounded', what: `\`${key}\``, method: 'GET' });
    else if (owner?.kind === 'router') add({ ...place, kind: 'private-field' });
  }

  walk(program, (path) => {
    const { node } = path;
    noteReach(path, evaluator, facts.reach);
    switch (node.type) {
      case 'Literal':
        if (typeof node.value === 'string') facts.strings.add(node.value);
        break;
      case 'TemplateLiteral':
        noteBuiltName(path);
        break;
      case 'BinaryExpression':
        if (node.operator === 'in') noteTest(path);
        if (node.operator === '+' && !isPartOfSum(path)) noteBuiltName(path);
        break;
      case 'CallExpression': {
        const callee = evaluator.meaningOf(node.callee, path);
        if (callee) add(readCall({ ...path, node }, callee, guards));
        const result = callee && evaluator.meaningOf(node, path);
        if (result?.kind === 'router' && result.trust !== 'none' && isHandedAway(path)) {
          const what = 'a Router that is handed on';
          add({ kind: 'unbounded', offset: startOf(node), trust: result.trust, what, method: 'GET' });
        }
        noteTest(path);
        break;
      }
      case 'MemberExpression':
        noteMember(node, () => evaluator.meaningOf(node.object, path));
        if (node.computed) noteTest(path);
        break;
      case 'VariableDeclarator':
        if (node.id.type !== 'ObjectPattern' || !node.init) break;
        for (const property of node.id.properties)
          noteMember(property, () => evaluator.meaningOf(node.init!, path));
        break;
      case 'Property':
        facts.defaults.push(...defaultsSetBy(node));
        break;
      case 'AssignmentExpression': {
        facts.defaults.push(...defaultsSetBy(node));
        const trust = trustAfter({ ...path, node }, evaluator);
        if (trust && facts.replacedGlobal?.trust !== 'none')
          facts.replacedGlobal = { offset: startOf(node), trust };
      }
    }
  });
  return facts;
}

function isPartOfSum({ parent }: Path): boolean {
  return parent?.node.type === 'BinaryExpression' && parent.node.operator === '+';
}

/** Whether a value goes anywhere but into a variable or straight to one of its members. */
function isHandedAway({ parent }: Path): boolean {
  if (!parent) return false;
  if (isWrapper(parent.node)) return isHandedAway(parent);
  return !/^(MemberExpression|VariableDeclarator|ExpressionStatement)$/.test(parent.node.type);
}
