import Layout from '@example/react/Layout';
import type { ResolvedComponent } from '@inertiajs/react';
import type { ReactNode } from 'react';

export async function resolve(name: string): Promise<ResolvedComponent> {
  const { default: page } = await import(`@example/react/pages/${name}.tsx`);
  // Inertia takes a list or a function, and the suite visits pages with each.
  page.layout = name === 'Posts' ? [Layout] : (child: ReactNode) => <Layout>{child}</Layout>;
  return page;
}
