import type { Path } from '../parse/tree';

/** Where a variable's value comes from. A parameter, for one, has neither `value` nor `module`. */
export interface Binding {
  value?: Path;
  module?: string;
  /** The members to read from `value` or `module`, as `['a', 'b']` for `const { a: { b } } = value`. */
  keys: string[];
  constant?: boolean;
  /** For a member of a Vue component or a class: how it is declared, and where. */
  member?: { role: 'prop' | 'getter' | 'value' | 'state'; declaration?: Path };
}

export type Bindings = Map<string, Binding>;
