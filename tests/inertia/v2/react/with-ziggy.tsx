import { usePage, type App } from '@inertiajs/react';
import type { ComponentProps, PropsWithChildren, ReactNode } from 'react';
import { fromInertia } from 'ziggy-js';
import { ZiggyProvider } from 'ziggy-js/react';

function Provider({ children }: PropsWithChildren) {
  const page = usePage();
  return (
    <ZiggyProvider config={fromInertia(page)} location={page.url}>
      {children}
    </ZiggyProvider>
  );
}

export const withZiggy: ComponentProps<typeof App>['children'] = ({ Component, key, props }) => {
  const layout = Component.layout ?? [];
  const page = <Component key={key} {...props} />;

  return (
    <Provider>
      {Array.isArray(layout)
        ? layout.reduceRight((child, Layout) => <Layout {...props}>{child}</Layout>, page)
        : (layout as (page: ReactNode) => ReactNode)(page)}
    </Provider>
  );
};
