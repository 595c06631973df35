// A list with too few values, too many, or named ones among them, read as Laravel's `RouteUrlGenerator` reads it.
import { isObject, read, type Dictionary } from '../guards';
import type { Parameter } from '../template/template';
import type { ConfigInput } from '../types';
import { holdsPairs, isRecord, toText } from '../url-text/to-data';
import { interpret, isReserved } from './arranged';
import { defaultOf } from './defaults';
import { modelKey } from './models';

/** An object in a list is a value, or else the named part of one of PHP's mixed arrays. */
function isPositional(item: unknown, count: number, parameters: Parameter[], open: Parameter[]): boolean {
  if (!isRecord(item)) return !holdsPairs(item);
  if (parameters.some((parameter) => parameter.index >= count && modelKey(item, parameter))) return true;
  // Where a value is due, an object that names no parameter is a model that lacks its key.
  const next = open[count];
  const isDue = !!next?.binding || next?.optional === false;
  return isDue && !Object.keys(item).some((key) => isReserved(key, parameters));
}

/** Of the `empty` parameters, those that `count` values go to. The `open` ones have no default either. */
function chooseSlots(count: number, empty: Parameter[], open: Parameter[], absolute: boolean): Parameter[] {
  if (!absolute && open[count]?.optional === false) {
    // A relative URL has no host, so a list that is too short is taken to leave the host's values out.
    empty = empty.filter(({ inHost }) => !inHost);
    open = open.filter(({ inHost }) => !inHost);
  }
  if (count === open.length) return open;
  if (!open[0]) return empty.slice(-count);

  // As many leading defaults are skipped as leaves room for the values.
  const start = Math.min(open[0].index, empty.length - count);
  return empty.filter(({ index }) => index >= start);
}

/** An item that no parameter takes goes to the query or the fragment. */
function addExtra(named: Dictionary, item: unknown): void {
  if (holdsPairs(item)) named._query = item;
  else if (isObject(item)) Object.assign(named, item);
  else if (item || item === 0) {
    const text = item === true ? 'true' : toText(item, 'params');
    if (text[0] === '#') named._fragment = text;
    else named[text] ??= '';
  }
}

export function arrangeList(
  list: unknown[],
  parameters: Parameter[],
  config: ConfigInput,
  absolute: boolean,
): Dictionary {
  const open = parameters.filter((parameter) => defaultOf(parameter, config) == null);
  const items = Array.from(list, (item) => interpret(item, parameters));

  const positions: number[] = [];
  const given: Dictionary = {};
  items.forEach((item, position) => {
    if (isPositional(item, positions.length, parameters, open)) positions.push(position);
    else addExtra(given, item);
  });

  const isEmpty = ({ name }: Parameter): boolean => read(given, name) == null;
  const slots = chooseSlots(positions.length, parameters.filter(isEmpty), open.filter(isEmpty), absolute);
  const surplus = positions.splice(slots.length);

  // With no prototype, a key such as `constructor` is like any other.
  const named: Dictionary = Object.create(null);
  items.forEach((item, position) => {
    if (!positions.includes(position)) addExtra(named, item);
  });
  positions.forEach((position, slot) => {
    const { name } = slots[slot]!;
    // As in Laravel, a parameter that is named as `null` uses up a value and stays empty.
    named[name] = given[name] === null ? null : items[position];
  });
  // The pass above set the order of the keys. Where two items have the same key, a surplus one wins.
  for (const position of surplus) addExtra(named, items[position]);
  return named;
}
