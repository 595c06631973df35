import { pairsOf, toData, toText, type Pair } from '../url-text/to-data';
import { unbox } from '../url-text/unbox';
import { MAX_QUERY_DEPTH } from './limits';
import { decodeQueryText, splitPairs } from './parse-query';
import { writeQuery } from './write-query';

function groupByKey(changes: unknown): Map<string, Pair[]> {
  const data = toData(changes, 'changes') ?? {};
  const groups = new Map<string, Pair[]>();
  for (const [name, value] of pairsOf(typeof data === 'string' ? new URLSearchParams(data) : data)) {
    if (unbox(value) === undefined) continue;
    const key = toText(name, 'changes');
    if (!groups.has(key)) groups.set(key, []);
    groups.get(key)!.push([key, value]);
  }
  return groups;
}

/** `search` with some keys changed. Other pairs keep their spelling, and a changed key keeps its place. */
export function mergeQuery(search: string, changes: unknown): string {
  const pending = groupByKey(changes);
  const changedKeys = new Set(pending.keys());

  const take = (key: string): string => {
    const written = writeQuery(pending.get(key) ?? []);
    pending.delete(key);
    return written;
  };

  const pairs = splitPairs(search).map((pair) => {
    // `filter[tag][0]` is replaced by a change to itself, to `filter[tag]` or to `filter`.
    let path = '';
    for (const level of decodeQueryText(pair.split('=', 1)[0]!).split(/(?=\[)/, MAX_QUERY_DEPTH + 1)) {
      path += level;
      if (changedKeys.has(path)) return take(path);
    }
    return pair;
  });

  const added = writeQuery([...pending.values()].flat());
  const query = splitPairs([...pairs, added].join('&')).join('&');
  return query && '?' + query;
}
