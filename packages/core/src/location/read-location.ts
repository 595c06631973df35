import type { ConfigInput, LocationParts } from '../types';

export type Location = Required<LocationParts>;

/** Unlike `new URL`, this takes a bare path, never throws, and is cheap enough for every call. */
export function splitUrl(url: string): Location {
  const [, host = '', pathname = '', search = '', hash = ''] =
    /^(?:(?:[a-z][\w+.-]*:)?\/\/(?:[^/?#]*@)?([^/?#]*))?([^?#]*)([^#]*)(.*)/is.exec(url)!;
  return { host, pathname, search, hash };
}

/** The config's location, completed from the browser's. Never cached: Inertia renders before it notifies. */
export function readLocation({ location }: ConfigInput): Location | undefined {
  const browser: LocationParts | undefined = globalThis.window?.location;
  if (typeof location === 'string') {
    const parts = splitUrl(location);
    parts.host ||= browser?.host ?? '';
    return parts;
  }
  if (!location && !browser) return undefined;

  const host = location?.host ?? browser?.host ?? '';
  const pathname = location?.pathname ?? browser?.pathname ?? '';
  const search = location?.search ?? browser?.search ?? '';
  const queryStart = pathname.indexOf('?');
  return queryStart < 0
    ? { host, pathname, search, hash: '' }
    : { host, pathname: pathname.slice(0, queryStart), search: pathname.slice(queryStart), hash: '' };
}
