import { createInertiaApp } from '@inertiajs/react';
import { StrictMode } from 'react';
import { createRoot, hydrateRoot } from 'react-dom/client';
import { resolve } from '../../react/resolve';
import { withZiggy } from './with-ziggy';

createInertiaApp({
  resolve,
  setup({ el, App, props }) {
    const app = (
      <StrictMode>
        <App {...props}>{withZiggy}</App>
      </StrictMode>
    );
    if (el.firstChild) hydrateRoot(el, app);
    else createRoot(el).render(app);
  },
});
