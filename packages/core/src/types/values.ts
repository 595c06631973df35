import type { NotAList, OpenRecord } from './open-record';

/** A `Date`, without the forty methods that an editor would suggest as keys of a params object. */
interface DateValue {
  [Symbol.toPrimitive](hint: 'number'): number;
}

/** A value that is written into a URL as it is. */
export type Scalar = string | number | bigint | DateValue;

export type Absent = null | undefined;

/** An object that stands for the value under its `Key`. */
export type Model<Key extends string> = { [K in Key]: Scalar } & OpenRecord;

/** A date library's date, or a `URL`. */
interface JsonText {
  toJSON(): string | null;
}

type OneValue<Parameter> =
  | Scalar
  | boolean
  | JsonText
  | (Parameter extends { binding: infer Key extends string } ? Model<Key> : Model<'id'>);

/** What one parameter takes: a value, or a model with the parameter's binding key, else with an `id`. */
export type ValueFor<Parameter> =
  OneValue<Parameter> | (Parameter extends { list: true } ? readonly OneValue<Parameter>[] : never);

/** The keys that a params object may have beside the route's parameters. Any other joins the query. */
export interface ExtraParams extends OpenRecord, NotAList {
  /** The query string. Use it for a key that has the same name as a route parameter. Text is kept as it is. */
  _query?: OpenRecord | string | Absent;
  /** The part of the URL after `#`. */
  _fragment?: string | number | Absent;
}
