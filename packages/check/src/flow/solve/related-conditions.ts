import type { Condition, Term } from '../terms';

const DEEPEST = 6;

/**
 * Whether two conditions that are decided at run time ask different things of one subject, as `edit` and `!edit`
 * do, or `type === 'a'` and `type === 'b'`. They may then never hold together.
 */
export function areRelated(first: Condition, second: Condition): boolean {
  const [a, b] = [first, second].map(({ test, outcome }) => {
    const subjects = new Set<string>();
    const text = describe(test, subjects, 0);
    return { text, subjects, outcome };
  }) as [Described, Described];
  if (a.text === b.text) return a.outcome !== b.outcome;
  return [...a.subjects].some((subject) => b.subjects.has(subject));
}

interface Described {
  text: string;
  subjects: Set<string>;
  outcome: boolean;
}

function describe(term: Term, subjects: Set<string>, depth: number): string {
  const inner = (one: Term, into = subjects): string => describe(one, into, depth + 1);
  const subject = (text: string): string => (subjects.add(text), text);
  if (depth > DEEPEST) return '';

  switch (term.kind) {
    case 'constant':
      return JSON.stringify(term.value) ?? '';
    case 'variable':
      return term.sources[0]?.kind === 'test' ? inner(term.sources[0]) : subject(term.name);
    case 'member':
      // `props.edit` and `edit` are most likely the same.
      return /^(value|length)$/.test(term.key) ? inner(term.object) : subject(term.key);
    case 'unref':
    case 'when':
      return inner(term.value);
    case 'either':
      return term.options.map((option) => inner(option)).join('|');
    case 'test':
      return `${term.operator}(${term.operands.map((operand) => inner(operand))})`;
    case 'call':
      return `${inner(term.callee, new Set())}(${term.args.items.map((item) => inner(item))})`;
    default:
      return '';
  }
}
