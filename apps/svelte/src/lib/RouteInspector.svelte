<script lang="ts">
  import { inspect } from '@ziggy/blog';
  import { route } from 'ziggy-js/svelte';
</script>

<aside class="inspector" aria-label="Current route">
  <dl class="calls">
    <dt>route.current()</dt>
    <dd>{inspect($route.current())}</dd>
    <dt>route.params</dt>
    <dd>{inspect($route.params)}</dd>
  </dl>
</aside>
