import { bindAt, shareConfig, type ConfigSource } from '@ziggy/core';
import type { App } from 'vue';
import { connect } from './connect';
import { keepLinks } from './keep-links';
import { globalsOf } from './router-url';

/** The plugin of the root entry, which imports no framework. It is as reactive as the app's router is. */
export function installWithoutVue(app: App, config?: ConfigSource): void {
  const settings = {};
  const globals = globalsOf(app);
  let isHydrated = false;

  // It is not known who holds this one, so in a browser it causes no render, and stays with the address bar.
  const anyonesRoute = globalThis.window && bindAt(settings, config);

  globals.route = connect(app, {
    bind: (url) => bindAt(settings, config, url),
    handOut: (route, instance) =>
      instance && ('$page' in globals || '$router' in globals) ? keepLinks(route) : (anyonesRoute ?? route),
    isHydrated: () => isHydrated,
    onHydrated: () => (isHydrated = true),
    onMount: () => shareConfig(settings, config),
  }).routeOf(null);
}
