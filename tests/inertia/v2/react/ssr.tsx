import { createInertiaApp, usePage } from '@inertiajs/react';
import createServer from '@inertiajs/react/server';
import { renderToString } from 'react-dom/server';
import { withZiggy } from 'ziggy-js/react';
import { resolve } from './resolve';

createServer((page) =>
  createInertiaApp({
    page,
    resolve,
    render: renderToString,
    setup: ({ App, props }) => withZiggy(<App {...props} />, usePage),
  }),
);
