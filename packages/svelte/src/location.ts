import { attempt, locationKey, type LocationSource, type PageLocation } from '@ziggy/core';
import { beforeUpdate } from 'svelte';
import * as stores from 'svelte/store';

interface Page {
  url: PageLocation;
}

type LocationStore = stores.Readable<PageLocation | Page | null | undefined>;

export interface RouteStoreOptions {
  /** The router's location, as a value, a getter, or a store of it or of a page with a `url`. Default: the browser's. */
  location?: LocationSource | LocationStore;
}

type Given = RouteStoreOptions['location'];

const isStore = (location: Given): location is LocationStore => !!(location as LocationStore)?.subscribe;

/** Asked on every read: SvelteKit's `page` tells its subscribers only after the next page has rendered. */
function readStore(store: LocationStore): PageLocation {
  const value = stores.get(store);
  return (value as Page | undefined)?.url ?? (value as PageLocation);
}

export const toSource = (location: Given): LocationSource =>
  isStore(location) ? () => readStore(location) : location;

/** A store that fires when the location has moved. */
export function watchMoves(location: Given): stores.Readable<unknown> {
  if (isStore(location)) return location;

  // The router may not have started yet. If the getter still throws when a view asks, that view reports it.
  const readKey = (): unknown => attempt(() => locationKey(location));

  // Svelte 4 has no `toStore`, and a bundler refuses to import what is not there.
  const toStore: typeof stores.toStore | undefined = Reflect.get(stores, 'toStore');
  // In an array, because it would compare a key with one from before its last subscriber left.
  if (toStore) return toStore(() => [readKey()]);

  // What a getter reads there is state of the calling component, if there is one, and that then updates.
  const updates = stores.writable();
  attempt(() => beforeUpdate(() => updates.set(readKey())));
  return updates;
}
