import { onTestFinished, vi } from 'vitest';
import { createApp, h, KeepAlive, nextTick, Suspense, Transition } from 'vue';
import { blogConfig } from '../../../tooling/adapter-tests';
import { ZiggyVue as adapter } from '../src/index';
import { installWithoutVue } from '../src/without-vue';

export const PLUGINS = { 'ziggy-js/vue': adapter, 'ziggy-js': { install: installWithoutVue } };

export function configAt(base = '') {
  const config = blogConfig({ url: location.origin + base, absolute: false });
  config.routes['posts.edit'] = { uri: 'posts/{post}/edit', methods: ['GET'] };
  config.routes['comments.show'] = { uri: 'posts/{post}/comments/{comment}', methods: ['GET'] };
  config.routes['posts.create'] = { uri: 'drafts/create', methods: ['GET'] };
  return config;
}

/** Mounts an app until the test ends, and fails the test if Vue reports an error or a warning. */
export function mount(component, ...plugins) {
  const app = createApp(component);
  const faults = [];
  app.config.errorHandler = app.config.warnHandler = (fault) => faults.push(fault);
  for (const plugin of plugins) app.use(...[plugin].flat());
  const container = document.createElement('div');
  app.mount(container);
  onTestFinished(() => {
    app.unmount();
    if (faults.length) throw new Error(faults.join('\n'));
  });
  return { app, container, faults, text: (selector) => container.querySelector(selector)?.textContent };
}

/** Something slow, such as a loader, that passes at once unless the test holds it. */
export function createGate() {
  let held;
  const gate = { arrivals: 0 };
  gate.pass = () => (gate.arrivals++, held);
  gate.hold = () => {
    gate.arrivals = 0;
    held = new Promise((resolve) => (gate.open = () => resolve((held = undefined))));
  };
  gate.reached = () => until(() => gate.arrivals).then(nextTick);
  return gate;
}

export const until = (condition) => vi.waitUntil(condition, { interval: 1, timeout: 5000 });

/** The usual ways to wrap the page that `RouterView` hands to its slot. */
export const WRAPPERS = {
  nothing: (page) => page,
  KeepAlive: (page) => h(KeepAlive, [page]),
  Suspense: (page) => h(Suspense, () => page),
  Transition: (page) => h(Transition, { mode: 'out-in', css: false, onLeave }, () => page),
  'all three': (page) => WRAPPERS.Transition(h(KeepAlive, [WRAPPERS.Suspense(page)])),
};

const onLeave = (_element, done) => setTimeout(done);
