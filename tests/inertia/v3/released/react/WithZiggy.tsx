import { usePage } from '@inertiajs/react';
import type { PropsWithChildren } from 'react';
import { ZiggyProvider } from 'ziggy-js/react';

export default function WithZiggy({ children }: PropsWithChildren) {
  return <ZiggyProvider config={usePage().props.ziggy}>{children}</ZiggyProvider>;
}
