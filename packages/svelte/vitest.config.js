import { svelte } from '@sveltejs/vite-plugin-svelte';
import { svelteProjects } from '../../tooling/vitest.js';

export default { test: { projects: svelteProjects(() => svelte({ configFile: false }), 'test') } };
