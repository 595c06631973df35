<script>
  import { route } from '../../src/index';
</script>

<button aria-label="Log in" on:click={() => $route.configure({ defaults: { team: 'red' } })}></button>
