import type * as ES from 'estree';
import { isInTemplate } from '../flow/read/names';
import { ModuleReader } from '../flow/read/module-reader';
import {
  holderOf,
  keyOf,
  lastNameOf,
  startOf,
  topOf,
  unwrap,
  walk,
  type Node,
  type ParsedSource,
  type Path,
} from '../parse/tree';
import { findBinding } from '../scope/scope';
import { Evaluator, type ExportsOf } from './evaluate';
import { noFacts, type Facts } from './facts';
import { DOUBTFUL_ROUTE, memberMeaning, type Meaning } from './meaning';
import { readCall } from './read-call';
import { readExports } from './read-exports';
import { noteReach } from './read-reach';
import { defaultsSetBy, sharedRouteAt, trustAfter } from './read-setup';
import { asksForRoute, namesTestedForLater } from './route-tests';
import { candidatesOf, looksLikeName } from './strings';

export interface Surroundings {
  exportsOf: ExportsOf;
  /** Whether an import names a file of the app. */
  isSource(specifier: string): boolean;
  /** `reach` takes a tenth of the time, and few need it. */
  readsReach: boolean;
}

/** Reads what one parsed file says about routes. */
export function analyze(
  { body, comments, problem }: ParsedSource,
  language: string,
  { exportsOf, isSource, readsReach }: Surroundings,
): Facts {
  const program = topOf(body);
  const evaluator = new Evaluator(program, language, exportsOf);
  const flow = new ModuleReader(program, language, {
    asksForRoute: (call) => asksForRoute(call, evaluator),
    isSource,
  });
  const facts: Facts = {
    ...noFacts(),
    exports: readExports(program, evaluator, exportsOf),
    silencers: comments.filter(({ value }) => value.includes('ziggy-ignore')),
    problem,
  };

  function noteTest(path: Path): void {
    for (const name of namesTestedForLater(path, evaluator)) facts.testedNames.add(name);
  }

  function noteBuiltName(path: Path): void {
    const candidates = candidatesOf(path);
    for (const text of candidates) if (!text.includes('*')) facts.strings.add(text);
    const patterns = candidates.filter((text) => text.includes('*') && looksLikeName(text));
    if (patterns.length > 0)
      facts.builtNames.push({ patterns, term: flow.term(path), offset: startOf(path.node) });
  }

  function noteMember(member: Node, ownerOf: () => Meaning | undefined): void {
    const key = keyOf(member);
    if (key !== 'params' && key !== 'routeParams' && key !== 't') return;
    const owner = ownerOf();
    const meaning = memberMeaning(owner, key);
    if (meaning?.kind !== 'member') return;

    const place = { offset: startOf(member), trust: meaning.trust };
    if (key !== 't') facts.uses.push({ ...place, kind: 'unbounded', what: `\`${key}\``, method: 'GET' });
    else if (owner?.kind === 'router') facts.uses.push({ ...place, kind: 'private-field' });
  }

  function noteCall(path: Path<ES.CallExpression>): void {
    const { node } = path;
    const callee =
      evaluator.meaningOf(node.callee, path) ??
      (lastNameOf(node.callee) === 'route' ? DOUBTFUL_ROUTE : undefined);
    if (!callee) return;
    const use = readCall(path, callee, flow);
    if (use) facts.uses.push(use);
    if (needsGlobal(path, evaluator)) facts.globalCalls.push(startOf(node));

    const result = evaluator.meaningOf(node, path);
    if (result?.kind === 'router' && result.trust !== 'none' && isHandedAway(path)) {
      const what = 'a Router that is handed on';
      facts.uses.push({ kind: 'unbounded', offset: startOf(node), trust: result.trust, what, method: 'GET' });
    }
  }

  function noteAssignment(path: Path<ES.AssignmentExpression>): void {
    facts.defaults.push(...defaultsSetBy(path.node));
    facts.definesGlobal ||= sharedRouteAt(path, evaluator) === 'all';
    const trust = trustAfter(path, evaluator);
    if (trust && facts.replacedGlobal?.trust !== 'none')
      facts.replacedGlobal = { offset: startOf(path.node), trust };
  }

  walk(program, (path) => {
    const { node } = path;
    flow.visit(path);
    if (readsReach) noteReach(path, evaluator, facts.reach);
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
      case 'CallExpression':
        noteCall(path as Path<ES.CallExpression>);
        noteTest(path);
        break;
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
      case 'AssignmentExpression':
        noteAssignment({ ...path, node });
    }
  });
  if (!readsReach)
    facts.reach.unbounded = facts.reach.otherRoutes = { offset: 0, what: 'a file that was not looked at' };
  facts.module = flow.finish();
  return facts;
}

/** `route(…)`, `window.route(…)` or `route.has(…)`, but for a Vue template, where a plugin may provide it. */
function needsGlobal(call: Path<ES.CallExpression>, evaluator: Evaluator): boolean {
  let node = unwrap(call.node.callee);
  if (node.type === 'MemberExpression' && keyOf(node) !== 'route') node = unwrap(node.object);
  if (lastNameOf(node) !== 'route' || isInTemplate(call)) return false;
  return node.type === 'MemberExpression'
    ? evaluator.meaningOf(node.object, call)?.kind === 'globals'
    : !findBinding('route', call);
}

function isPartOfSum({ parent }: Path): boolean {
  return parent?.node.type === 'BinaryExpression' && parent.node.operator === '+';
}

/** Whether a value goes anywhere but into a variable or straight to one of its members. */
function isHandedAway(path: Path): boolean {
  const { holder } = holderOf(path);
  return !!holder && !/^(MemberExpression|VariableDeclarator|ExpressionStatement)$/.test(holder.node.type);
}
