import { afterEach, beforeEach, describe, vi } from 'vitest';
import { h, nextTick, version } from 'vue';
import * as version5 from 'vue-router';
import * as version4 from 'vue-router-4';
import { configAt, mount, PLUGINS } from '../support';

// vue-router 5 needs Vue 3.5.
const ROUTERS = version.startsWith('3.3') ? { 4: version4 } : { 4: version4, 5: version5 };

export function withOptionsApi(isOn) {
  beforeEach(() => {
    vi.stubGlobal('__VUE_OPTIONS_API__', isOn);
    vi.stubGlobal('__VUE_PROD_DEVTOOLS__', false);
    vi.stubGlobal('__VUE_PROD_HYDRATION_MISMATCH_DETAILS__', false);
  });
  afterEach(() => vi.unstubAllGlobals());
}

export const settle = () => nextTick().then(nextTick);

/** Declares tests for both plugins, each vue-router, and the options API on and off. */
export function describeBuilds(declare) {
  for (const [entry, plugin] of Object.entries(PLUGINS)) {
    for (const [major, library] of Object.entries(ROUTERS)) {
      for (const optionsApi of [true, false]) {
        describe(`${entry}, vue-router ${major}, options API ${optionsApi ? 'on' : 'off'}`, () => {
          withOptionsApi(optionsApi);
          const isRoot = entry === 'ziggy-js';
          declare({
            start: starter(plugin, library),
            library,
            isRoot,
            hasLiveTemplates: optionsApi || !isRoot,
          });
        });
      }
    }
  }
}

const Other = { render: () => h('h1', 'Other') };

const starter =
  (plugin, library) =>
  async (url, { pages = {}, routes = [], menu = 'nav', wrap = (page) => page, viewProps } = {}) => {
    const router = library.createRouter({
      history: library.createWebHistory(),
      routes: [
        ...routes,
        ...Object.entries(pages).map(([path, component]) => ({ path, component })),
        { path: '/:other(.*)', component: Other },
      ],
    });
    await router.replace(url);
    const view = () => h(library.RouterView, viewProps?.(), ({ Component, route }) => wrap(Component, route));
    const mounted = mount({ render: () => [h(menu), view()] }, router, [plugin, configAt()]);
    return { ...mounted, router, visit: (next) => router.push(next).then(settle) };
  };

/** Takes the errors that Vue has reported, so that they do not fail the test. */
export const takeErrors = ({ faults }) => faults.splice(0).map((error) => error.code ?? error.message);
