import { usePage } from '@inertiajs/react';
import type { PropsWithChildren } from 'react';
import { fromInertia } from 'ziggy-js';
import { ZiggyProvider } from 'ziggy-js/react';
import { Ziggy } from '../ziggy';

export default function WithZiggy({ children }: PropsWithChildren) {
  const page = usePage();
  return (
    <ZiggyProvider config={fromInertia(page, Ziggy)} location={page.url}>
      {children}
    </ZiggyProvider>
  );
}
