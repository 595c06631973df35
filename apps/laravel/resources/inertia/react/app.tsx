import { createInertiaApp, usePage } from '@inertiajs/react';
import { withZiggy } from 'ziggy-js/react';
import Layout from './Layout';

createInertiaApp({
  layout: () => Layout,
  strictMode: true,
  withApp: (app) => withZiggy(app, usePage),
});
