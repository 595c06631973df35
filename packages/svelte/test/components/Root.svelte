<script>
  import { provideZiggy, route } from '../../src/index';
  import Login from './Login.svelte';
  import Menu from './Menu.svelte';

  export let config;
  export let onInit = () => {};

  provideZiggy(config);
  onInit($route.current());
</script>

<Menu /><Login />
