// The members and entries of objects, lists and modules.
import {
  constant,
  member,
  tuple,
  UNDECIDED,
  UNKNOWN,
  type ListTerm,
  type ObjectTerm,
  type Term,
} from '../terms';
import type { Cell } from './network';
import type { Solver } from './solver';
import { isOpaque, type Entries, type Fact, type Instance, type Namespace, type Property } from './values';

export function fillProperty(cell: Cell, { holder, key }: Property, solver: Solver): void {
  if (holder.kind === 'namespace') return fillExport(cell, holder, key, solver);
  const { term, frame } = holder;
  if (term.kind === 'function') return solver.add(cell, UNKNOWN);

  solver.eachWrite(holder, key, (write) => {
    if (write.key === key) solver.feed(cell, write.value, frame, { write });
    else if (write.key !== undefined) return;
    else if (term.kind === 'list' && !/^\d+$/.test(key)) solver.add(cell, UNKNOWN);
    else solver.feed(cell, write.value, frame, { choice: 'doubtful' });
  });
  if (term.kind === 'list') fillItem(cell, term, holder, key, solver);
  else fillKey(cell, term, holder, key, solver);
}

function fillExport(cell: Cell, { module }: Namespace, key: string, solver: Solver): void {
  const { top } = solver.program;
  const own = module.exports.get(key);
  if (own) return solver.feed(cell, own, top);

  const seen = new Set([module]);
  for (const { reexports, exports } of seen) {
    if (exports.has(key)) return solver.feed(cell, exports.get(key)!, top);
    for (const source of reexports) {
      const other = source.kind === 'import' && solver.program.imported(source.importer, source.specifier);
      if (other) seen.add(other.module);
    }
  }
  solver.add(cell, UNKNOWN);
}

function fillItem(
  cell: Cell,
  { items, exact }: ListTerm,
  holder: Instance,
  key: string,
  solver: Solver,
): void {
  const isExact = exact === items.length;
  if (key === 'length' && isExact) return solver.add(cell, constant(exact));
  if (!/^\d+$/.test(key)) return solver.add(cell, solver.memberOfOther(holder, key));

  const index = Number(key);
  if (index < exact) return solver.feed(cell, items[index]!, holder.frame);
  if (isExact) return solver.add(cell, constant(undefined));
  for (const item of items.slice(exact)) solver.feed(cell, item, holder.frame, { choice: 'doubtful' });
}

/** The last part that has the key wins. */
function fillKey(cell: Cell, { parts }: ObjectTerm, { frame }: Instance, key: string, solver: Solver): void {
  const searched = new Set<string>();

  function search(end: number, choice: Fact['choice']): void {
    if (searched.has(`${end}${choice}`)) return;
    searched.add(`${end}${choice}`);

    for (let index = end - 1; index >= 0; index--) {
      const part = parts[index]!;
      if ('spread' in part) {
        if (part.omits?.includes(key)) continue;
        return solver.each(member(part.spread, key), frame, (from) => {
          const { value } = from;
          const isMissing = value.kind === 'constant' && value.value === undefined;
          // The first part has nothing behind it, so the reason why the key is missing can be kept.
          if (!isMissing || index === 0) solver.add(cell, value, { from, choice });
          if (index > 0 && (isMissing || isOpaque(value))) search(index, isMissing ? choice : 'doubtful');
        });
      }
      if (!part.key) solver.feed(cell, part.value, frame, { choice: 'doubtful' });
      else if (part.key.value === key) return solver.feed(cell, part.value, frame, { choice });
    }
    // A value of its own, so that the conditions on its way can be judged apart from those of other objects.
    solver.add(cell, constant(undefined));
  }
  search(parts.length, undefined);
}

export function fillEntries(cell: Cell, { holder }: Entries, solver: Solver): void {
  const { term, frame } = holder;
  if (term.kind === 'function') return solver.add(cell, UNKNOWN);
  const addEntry = (key: Term, value: Term): void => solver.add(cell, frame.instance(tuple(key, value)));

  if (term.kind === 'object' && term.isRef) {
    return solver.each(solver.program.property(holder, 'value'), frame, (via) =>
      solver.feedEntries(cell, via),
    );
  }
  solver.eachWrite(holder, undefined, (write) => {
    if (write.removes) return;
    solver.add(
      cell,
      frame.instance(tuple(write.key === undefined ? UNKNOWN : constant(write.key), write.value)),
      { write },
    );
  });
  if (term.kind === 'list') {
    return term.items.forEach((item, index) =>
      addEntry(index < term.exact ? constant(index) : UNDECIDED, item),
    );
  }

  // A key that follows a spread may take the place of one of its entries.
  const { parts } = term;
  const lastOwn = parts.findLastIndex((part) => !('spread' in part));
  parts.forEach((part, index) => {
    if (!('spread' in part)) return addEntry(part.key ?? UNDECIDED, part.value);
    solver.each({ kind: 'entry', source: part.spread }, frame, (from) => {
      const key =
        from.value.kind === 'instance' && from.value.term.kind === 'list' && from.value.term.items[0];
      const name = key && key.kind === 'constant' ? key.value : undefined;
      const isReplaced =
        index < lastOwn && parts.slice(index).some((later) => 'key' in later && later.key?.value === name);
      if (!isReplaced && !part.omits?.includes(name as string)) solver.add(cell, from.value, { from });
    });
  });
}
