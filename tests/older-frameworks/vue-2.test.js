// @vitest-environment jsdom
import { expect, test } from 'vitest';
import Vue from 'vue/dist/vue.esm.js';
import { ZiggyVue } from 'ziggy-js';
import { APP, blogConfig } from '../../tooling/adapter-tests';

test("the root entry's plugin installs on Vue 2.7", () => {
  Vue.use(ZiggyVue, blogConfig({ location: '/posts/1' }));
  const app = new Vue({
    components: { Child: { inject: { injected: 'route' }, template: `<i>{{ injected.params.post }}</i>` } },
    data() {
      return { link: this.route('posts.index') };
    },
    template: `<p>{{ link }} {{ route().current() }} {{ route.current('posts.*') }} <Child /></p>`,
  }).$mount();

  expect(Vue.version).toMatch(/^2\.7\./);
  expect(app.$el.textContent).toBe(`${APP}/posts posts.show true 1`);
});
