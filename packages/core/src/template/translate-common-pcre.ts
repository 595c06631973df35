/**
 * The part of PCRE that JavaScript reads alike, give or take an escape. `createUrl` has no room for
 * `translatePcre`. Anything else comes out as an invalid pattern.
 */
export const translateCommonPcre = (pattern: string): string =>
  pattern
    .replace(/\\[\W_]/g, (escape) => `\\u{${escape.charCodeAt(1).toString(16)}}`)
    .replace(/\[\^?\]|\\[^dwpPu]/, '\\_')
    .replace(/\\([pP])(\w)/g, '\\$1{$2}')
    .replace(/\\d/g, '\\p{Nd}')
    .replace(/\\w(?![^[]*\])/g, '[\\w]')
    .replace(/\\w/g, '\\p{L}\\p{N}_');
