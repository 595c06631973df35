import { config } from '@ziggy/blog';
import '@ziggy/blog/style.css';
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { ZiggyProvider } from 'ziggy-js/react';
import { App } from './App';

createRoot(document.getElementById('app')!).render(
  <StrictMode>
    <ZiggyProvider config={config}>
      <App />
    </ZiggyProvider>
  </StrictMode>,
);
