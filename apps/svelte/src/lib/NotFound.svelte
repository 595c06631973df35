<script lang="ts">
  import { route } from 'ziggy-js/svelte';
</script>

<h1>Page not found</h1>
<p class="lead">There is nothing at this address.</p>
<a href={$route('home')}>Back to the front page</a>
