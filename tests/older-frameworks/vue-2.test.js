// @vitest-environment jsdom
import { expect, test } from 'vitest';
import Vue26 from 'vue-2.6/dist/vue.esm.js';
import Vue27 from 'vue/dist/vue.esm.js';
import { ZiggyVue } from 'ziggy-js';
import { APP, blogConfig } from '../../tooling/adapter-tests';

test.each([
  ['2.6', Vue26],
  ['2.7', Vue27],
])("the root entry's plugin installs on Vue %s", (version, Vue) => {
  Vue.use(ZiggyVue, blogConfig({ location: '/posts/1' }));
  const app = new Vue({
    components: { Child: { inject: { injected: 'route' }, template: `<i>{{ injected.params.post }}</i>` } },
    data() {
      return { link: this.route('posts.index') };
    },
    template: `<p>{{ link }} {{ route().current() }} {{ route.current('posts.*') }} <Child /></p>`,
  }).$mount();

  expect(Vue.version.slice(0, 3)).toBe(version);
  expect(app.$el.textContent).toBe(`${APP}/posts posts.show true 1`);
});
