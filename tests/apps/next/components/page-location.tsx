'use client';

import { usePathname, useSearchParams } from 'next/navigation';
import type { PropsWithChildren } from 'react';
import { ZiggyProvider } from 'ziggy-js/react';

export function WithPath({ children }: PropsWithChildren) {
  return <ZiggyProvider location={usePathname()}>{children}</ZiggyProvider>;
}

export function WithQuery({ children }: PropsWithChildren) {
  return <ZiggyProvider location={`${usePathname()}?${useSearchParams()}`}>{children}</ZiggyProvider>;
}
