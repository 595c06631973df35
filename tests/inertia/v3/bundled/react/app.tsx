import { createInertiaApp } from '@inertiajs/react';
import Layout from '@example/react/Layout';
import WithZiggy from './WithZiggy';

createInertiaApp({
  pages: '../../../../../apps/laravel/resources/inertia/react/pages',
  layout: () => [WithZiggy, Layout],
  strictMode: true,
});
