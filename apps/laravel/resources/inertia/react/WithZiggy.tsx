import { usePage } from '@inertiajs/react';
import type { PropsWithChildren } from 'react';
import { fromInertia } from 'ziggy-js';
import { ZiggyProvider } from 'ziggy-js/react';

export default function WithZiggy({ children }: PropsWithChildren) {
  const page = usePage();
  return (
    <ZiggyProvider config={fromInertia(page)} location={page.url}>
      {children}
    </ZiggyProvider>
  );
}
