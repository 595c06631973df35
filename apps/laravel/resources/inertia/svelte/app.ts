import { createInertiaApp } from '@inertiajs/svelte';
import Layout from './Layout.svelte';
import WithZiggy from './WithZiggy.svelte';

createInertiaApp({ layout: () => [WithZiggy, Layout] });
