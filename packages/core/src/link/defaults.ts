import { read } from '../guards';
import type { Parameter } from '../template/template';
import type { ConfigInput } from '../types';

/** Of `URL::defaults`. Laravel passes over a key such as `team:slug` when it was given `null`. */
export function defaultOf(
  { name, defaultKey }: Parameter,
  { defaults }: ConfigInput,
  given?: unknown,
): unknown {
  const bound = defaultKey === name ? undefined : read(defaults, defaultKey);
  // The default is a model that lacks this field, and its other key would make a wrong link.
  if (bound === '') return undefined;
  const plain = read(defaults, name);
  // Laravel takes the plain one then, but that may be a model's id where the route binds its slug.
  return given === null && plain == null ? undefined : (bound ?? plain);
}

/** Laravel's `EncodedParameter`. A default that has since been replaced no longer equals its entry. */
export const isEncodedDefault = (
  { name, defaultKey }: Parameter,
  { encodedDefaults }: ConfigInput,
  text: string,
): boolean => read(encodedDefaults, defaultKey) === text || read(encodedDefaults, name) === text;
