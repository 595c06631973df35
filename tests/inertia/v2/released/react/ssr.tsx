import { createInertiaApp } from '@inertiajs/react';
import createServer from '@inertiajs/react/server';
import { renderToString } from 'react-dom/server';
import { resolve } from '../../react/resolve';
import { withZiggy } from './with-ziggy';

createServer((page) =>
  createInertiaApp({
    page,
    resolve,
    render: renderToString,
    setup: ({ App, props }) => <App {...props}>{withZiggy}</App>,
  }),
);
