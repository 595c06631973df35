import { Menu } from '@/components/menu';
import { WithPath } from '@/components/page-location';
import { config } from '@/config';
import type { PropsWithChildren } from 'react';
import { ZiggyProvider } from 'ziggy-js/react';

export const metadata = { title: 'Named Routes · Next.js', icons: 'data:,' };

export default function RootLayout({ children }: PropsWithChildren) {
  return (
    <html lang="en">
      <body>
        <ZiggyProvider config={config}>
          <WithPath>
            <Menu />
            <main>{children}</main>
          </WithPath>
        </ZiggyProvider>
      </body>
    </html>
  );
}
