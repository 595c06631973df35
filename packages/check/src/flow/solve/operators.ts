import { constant, FALSE, TRUE, UNDECIDED, UNKNOWN, type Constant } from '../terms';
import { isJoined, isOpaque, TABLE, TAINTED, type Value } from './values';

export const booleanOf = (value: boolean): Constant => (value ? TRUE : FALSE);

/** Nothing if it cannot be told. */
export function isTruthy(value: Value): boolean | undefined {
  if (value.kind === 'constant') return !!value.value;
  return isOpaque(value) ? undefined : true;
}

/** What comes of an operation that is not worked out. */
export function blend(...values: Value[]): Value {
  if (values.includes(TAINTED)) return TAINTED;
  return values.includes(UNKNOWN) || values.includes(TABLE) ? UNKNOWN : UNDECIDED;
}

/** Nothing if it is not worked out. */
export function applyOperator(operator: string, left: Value, right: Value = left): Value | undefined {
  if ([left, right].some((side) => isOpaque(side) || (isJoined(side) && side.isPartial))) return undefined;
  const [a, b] = [left, right].map(standIn) as [number, number];
  switch (operator) {
    case '!':
      return booleanOf(!a);
    case 'typeof':
      return constant(typeof a);
    case 'isArray':
      return booleanOf(Array.isArray(a));
    case '===':
    case '!==':
    case '==':
    case '!=': {
      // One literal may make many objects.
      if (left.kind !== 'constant' && right.kind !== 'constant') return UNKNOWN;
      return booleanOf((operator.length === 3 ? a === b : a == b) === operator.startsWith('='));
    }
    case '<':
    case '>=':
      return booleanOf(operator === '<' ? a < b : a >= b);
    case '>':
    case '<=':
      return booleanOf(operator === '>' ? a > b : a <= b);
    case 'startsWith':
    case 'endsWith':
    case 'includes':
      return typeof a === 'string' && typeof b === 'string'
        ? booleanOf((a as string)[operator](b))
        : undefined;
    default:
      return undefined;
  }
}

function standIn(value: Value): unknown {
  if (value.kind === 'constant') return value.value;
  return value.kind === 'instance' ? { object: {}, list: [], function: standIn }[value.term.kind] : {};
}
