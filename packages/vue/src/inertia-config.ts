import { findPageConfig, fromInertia, type ConfigInput } from '@ziggy/core';
import type { InertiaPage } from './router-url';

/** For an app that passes no config: the one that Inertia's pages bring, if they do. */
export function inertiaConfig(readPage: () => InertiaPage | undefined): () => ConfigInput | undefined {
  let takesProp: boolean | undefined;
  return () => {
    const page = readPage();
    const prop = page?.props?.ziggy;
    // Breeze's prop, unlike that of `toInertia()`, has routes and no hash. It does not outrank `@routes`.
    if (prop?.url) takesProp ??= !!prop.table || !prop.routes || !findPageConfig();
    return page && takesProp ? fromInertia(page) : undefined;
  };
}
