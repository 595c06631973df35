import { attempt } from '../guards';

/** PHP's `rawurldecode`: a stray `%` stays. `undefined` if the bytes are not UTF-8. */
export const decodeStrictly = (text: string): string | undefined =>
  text.includes('%') ? attempt(() => decodeURIComponent(text.replace(/%(?![\da-f]{2})/gi, '%25'))) : text;

/** Leaves encoded whatever is not UTF-8. */
export const decode = (text: string): string =>
  text.replace(/(?:%[\da-f]{2})+/gi, (run) => attempt(() => decodeURIComponent(run)) ?? run);
