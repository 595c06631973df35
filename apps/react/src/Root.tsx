import { configAt } from '@ziggy/blog';
import { useLocation } from 'react-router';
import { ZiggyProvider } from 'ziggy-js/react';
import { Layout } from './components/Layout';

const config = configAt(import.meta.env.BASE_URL);

export function Root() {
  return (
    <ZiggyProvider config={config} location={useLocation()}>
      <Layout />
    </ZiggyProvider>
  );
}
