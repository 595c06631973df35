import { config } from '@ziggy/blog';
import type { ValidRouteName } from 'ziggy-js';

/** A SvelteKit matcher from the constraint that Laravel puts on this parameter. */
export function where(name: ValidRouteName, parameter: string): (value: string) => boolean {
  const pattern = new RegExp(`^(?:${config.routes[name]?.wheres?.[parameter]})$`);
  return (value) => pattern.test(value);
}
