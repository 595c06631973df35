import { createInertiaApp, usePage } from '@inertiajs/react';
import { StrictMode } from 'react';
import { createRoot, hydrateRoot } from 'react-dom/client';
import { withZiggy } from 'ziggy-js/react';
import { resolve } from './resolve';

createInertiaApp({
  resolve,
  setup({ el, App, props }) {
    const app = <StrictMode>{withZiggy(<App {...props} />, usePage)}</StrictMode>;
    if (el.firstChild) hydrateRoot(el, app);
    else createRoot(el).render(app);
  },
});
