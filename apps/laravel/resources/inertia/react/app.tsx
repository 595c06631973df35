import { createInertiaApp } from '@inertiajs/react';
import Layout from './Layout';
import WithZiggy from './WithZiggy';

createInertiaApp({ layout: () => [WithZiggy, Layout], strictMode: true });
