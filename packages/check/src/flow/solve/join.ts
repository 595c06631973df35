import { UNDECIDED, UNKNOWN, type Constant, type Term, type TermOf } from '../terms';
import { isJoined, type Joined, type Value } from './values';

const LONGEST = 200;

/** `left + right`. Nothing if a side is missing, since no name is meant then. */
export function join(term: TermOf<'join'>, left: Value, right: Value): Value | undefined {
  const sides = [left, right];
  if (sides.some((side) => side.kind === 'constant' && side.value == null)) return undefined;
  if (!sides.some((side) => side.kind === 'constant' && typeof side.value === 'string')) {
    return sides.some(({ kind }) => kind === 'constant') ? UNDECIDED : UNKNOWN;
  }

  const joins = sides.flatMap((side) => (isJoined(side) ? side.joins : []));
  const value = sides.map((side) => (side.kind === 'constant' ? String(side.value) : '*')).join('');
  // A string that goes round in a circle would grow for ever.
  if (joins.includes(term) || value.length > LONGEST) return UNKNOWN;

  const joined: Joined = {
    kind: 'constant',
    value,
    place: (left as Constant).place ?? (right as Constant).place,
    isPartial: sides.some((side) => side.kind !== 'constant' || (isJoined(side) && side.isPartial)),
    parts: [...partsOf(left, term.left), ...partsOf(right, term.right)],
    joins: [...joins, term],
  };
  return joined;
}

function partsOf(value: Value, operand: Term): Constant[] {
  if (isJoined(value) && value.parts.length > 0) return value.parts;
  return value.kind === 'constant' && value.place && operand.kind !== 'constant' && operand.kind !== 'join'
    ? [value]
    : [];
}
