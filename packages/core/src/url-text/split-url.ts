export interface UrlParts {
  /** With its colon, as `'https:'`. */
  protocol: string;
  host: string;
  pathname: string;
  search: string;
  hash: string;
}

/** Unlike `new URL`, this takes a bare path, never throws, and is cheap enough for every call. */
export function splitUrl(url: string): UrlParts {
  const [, protocol = '', host = '', pathname = '', search = '', hash = ''] =
    /^(?:([a-z][\w+.-]*:)?\/\/(?:[^/?#]*@)?([^/?#]*))?([^?#]*)([^#]*)(.*)/is.exec(url)!;
  return { protocol, host, pathname, search, hash };
}

/** A loop, because `/\/+$/` takes quadratic time on a long run of slashes. */
export function trimTrailingSlashes(text: string): string {
  let end = text.length;
  while (text[end - 1] === '/') end--;
  return text.slice(0, end);
}

/** Whether `text` is all of `value`, but for slashes at its ends. Laravel trims those off a path. */
export const trimsTo = (value: string, text: string): boolean =>
  value.includes(text) && !/[^/]/.test(value.replace(text, ''));

/** A path to use without an origin, where a second slash would make it a host. */
export const withOneLeadingSlash = (path: string): string =>
  /^\/(?![/\\])/.test(path) ? path : path.replace(/^[/\\]*/, '/');

/** Adds a query, encoded and with no `?`, to a URL that may have a fragment. */
export function insertQuery(url: string, query: string, separator = '?'): string {
  // A search makes one flat string of the pieces, so it is the whole that is searched.
  const joined = url + separator + query;
  const end = joined.indexOf('#');
  return end < 0 ? joined : url.slice(0, end) + separator + query + url.slice(end);
}
