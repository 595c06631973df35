// What a JavaScript value means in a URL. The path, the query and `current()` all ask here.
import { fail } from '../error';
import { isObject, type Dictionary } from '../guards';
import { unbox } from './unbox';

/** A Map's key need not be a string. */
export type Pair = [key: unknown, value: unknown];

export const refuseValue = (name: string, what: string, instead: string): never =>
  fail('unsafe-value', `'${name}' parameter cannot be written in a URL: it is ${what}. Pass ${instead}.`);

/** `'Map'`, `'File'` and so on. Unlike `instanceof`, it knows values from another frame or a test's sandbox. */
export function typeOf(value: unknown): string {
  const tag = Object.prototype.toString.call(value);
  // Nearly every object is plain, and a slice is a new string each time.
  return tag === '[object Object]' ? 'Object' : tag.slice(8, -1);
}

/** The pairs of these are not properties, and a key may repeat. */
export function holdsPairs(value: unknown): value is Iterable<Pair> {
  const type = isObject(value) ? (value as { [Symbol.toStringTag]?: string })[Symbol.toStringTag] : undefined;
  return type !== undefined && /^(Map|URLSearchParams|FormData)$/.test(type);
}

/** An object whose properties may be read by name. */
export const isRecord = (value: unknown): value is Dictionary =>
  isObject(value) && !Array.isArray(value) && !holdsPairs(value);

/** `Object.entries` takes a slow path for arrays. */
export const pairsOf = (source: object): Pair[] =>
  holdsPairs(source) ? [...source] : Object.keys(source).map((key) => [key, source[key as never]]);

/** A date, a `URL` and their like stand for their JSON form, which for an invalid date is `null`. */
const toJson = (value: unknown, name: string): unknown =>
  isObject(value) && typeof value.toJSON === 'function'
    ? (value.toJSON() ?? refuseValue(name, 'an invalid Date', 'a valid one'))
    : value;

/** A primitive, an array, pairs or a record. An object whose properties are not its content is refused. */
export function toData(given: unknown, name: string): unknown {
  const value = toJson(unbox(given), name);
  if (!isObject(value) || Array.isArray(value)) return value;

  const type = typeOf(value);
  if (type === 'Object') {
    const isStore = typeof value.subscribe === 'function' && Object.hasOwn(value, 'subscribe');
    return isStore ? refuseValue(name, 'a store', 'its value') : value;
  }
  if (holdsPairs(value)) return value;
  if (/^Set$|.Array$/.test(type)) return Array.from(value as unknown as Iterable<unknown>);
  if (/^(String|Number|Boolean)$/.test(type)) return value.valueOf();
  return type === 'Date'
    ? toJson(value, name)
    : refuseValue(name, `of type ${type}`, 'text, a number or plain data');
}

/** `toData` for a single value, where an object with a `toString` of its own stands for that text. */
export function toValue(given: unknown, name: string): unknown {
  if (!isObject(given)) return given;
  const value = toData(given, name);
  if (!isObject(value) || value.toString === Object.prototype.toString || !isRecord(value)) return value;
  const text = typeof value.toString === 'function' ? value.toString() : undefined;
  return typeof text === 'string' && text !== '[object Object]' ? text : value;
}

/** A scalar as Laravel writes it. */
export function toText(given: unknown, name: string): string {
  const value = toValue(given, name) ?? '';
  if (typeof value === 'string') return value;
  if (typeof value === 'number' || typeof value === 'bigint') return '' + value;
  if (typeof value === 'boolean') return value ? '1' : '0';
  return refuseValue(name, `of type ${typeOf(value)}`, 'text or a number');
}
