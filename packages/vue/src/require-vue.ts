import { ZiggyError } from '@ziggy/core';
import * as Vue from 'vue';

/** Vue is imported as a namespace throughout, so that a build with an older one gets as far as this message. */
export function requireVue(): void {
  if (typeof Vue.hasInjectionContext === 'function') return;
  throw new ZiggyError(
    'invalid-config',
    "ziggy-js/vue needs Vue 3.3 or later. Upgrade Vue, or import ZiggyVue and useRoute from 'ziggy-js'.",
  );
}
