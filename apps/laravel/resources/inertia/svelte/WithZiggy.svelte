<script lang="ts">
  import { page } from '@inertiajs/svelte';
  import { provideZiggy } from 'ziggy-js/svelte';

  const { children } = $props();
  provideZiggy(() => page.props.ziggy);
</script>

{@render children()}
