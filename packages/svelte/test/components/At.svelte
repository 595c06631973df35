<script>
  import { provideZiggy } from '../../src/index';
  import Login from './Login.svelte';
  import Menu from './Menu.svelte';

  export let config = undefined;
  export let location = undefined;
  /** The props of a provider below this one. */
  export let below = undefined;

  provideZiggy(config, { location });
</script>

<Menu /><Login />
{#if below}<svelte:self {...below} />{/if}
