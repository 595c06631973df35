import { fromInertia, type InertiaPage } from '@ziggy/core';
import { createElement, type ReactElement } from 'react';
import { createReactScope, ZiggyContext, type Provided } from './context';

type AppElement = ReactElement<{ initialPage?: InertiaPage; children?: AppElement }> | undefined;

/** `StrictMode` or the app's own providers may stand around Inertia's `App`. */
const initialPageOf = (element: AppElement): InertiaPage | undefined =>
  element?.props && (element.props.initialPage ?? initialPageOf(element.props.children));

/** The imported `route` cannot call `usePage`. It gets the config of the page that `fromInertia` saw last. */
function announcePages(first: InertiaPage | undefined): void {
  fromInertia(first);
  window.addEventListener('popstate', ({ state }) => fromInertia(state?.page));
  for (const type of ['inertia:beforeUpdate', 'inertia:navigate'])
    document.addEventListener(type, (event) => fromInertia((event as CustomEvent).detail.page));
}

/**
 * Gives `useRoute()`, anywhere inside Inertia's `App`, the page's URL and what `toInertia()` shared.
 *
 * @example
 * createInertiaApp({ withApp: (app) => withZiggy(app, usePage) });
 */
export function withZiggy(app: ReactElement, usePage: () => InertiaPage): ReactElement {
  const scope = createReactScope();
  if (globalThis.document) announcePages(initialPageOf(app as AppElement));
  scope.share(() => fromInertia(undefined));

  function useInertia(): Provided {
    const page = usePage();
    return { scope, config: fromInertia(page), location: page.url };
  }
  return createElement(ZiggyContext.Provider, { value: useInertia }, app);
}
