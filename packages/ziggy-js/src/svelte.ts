export * from '@ziggy/svelte';
