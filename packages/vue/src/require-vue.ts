import { ZiggyError } from '@ziggy/core';
import * as Vue from 'vue';

/** What Vue 3.3 added is read from the namespace, so that an older Vue gets as far as this message. */
export function requireVue(): void {
  if (typeof Vue.hasInjectionContext === 'function') return;
  throw new ZiggyError(
    'invalid-config',
    "ziggy-js/vue needs Vue 3.3 or later. Upgrade Vue, or import ZiggyVue and useRoute from 'ziggy-js'.",
  );
}
