import Layout from '@example/vue/Layout.vue';
import type { DefineComponent } from 'vue';

export async function resolve(name: string): Promise<DefineComponent> {
  const { default: page } = await import(`@example/vue/pages/${name}.vue`);
  page.layout = Layout;
  return page;
}
