import type { App } from '@inertiajs/react';
import type { ComponentProps, ReactNode } from 'react';
import type { Config } from 'ziggy-js';
import { ZiggyProvider } from 'ziggy-js/react';

export const withZiggy: ComponentProps<typeof App>['children'] = ({ Component, key, props }) => {
  const layout = Component.layout ?? [];
  const page = <Component key={key} {...props} />;

  return (
    <ZiggyProvider config={props.ziggy as Config}>
      {Array.isArray(layout)
        ? layout.reduceRight((child, Layout) => <Layout {...props}>{child}</Layout>, page)
        : (layout as (page: ReactNode) => ReactNode)(page)}
    </ZiggyProvider>
  );
};
