<script lang="ts">
  import { route } from 'ziggy-js/svelte';
  import { describeLocation } from '../describe-location';

  const { title }: { title: string } = $props();

  const firstLocation = describeLocation($route);
</script>

<h1>{title}</h1>
<p>First rendered at <code id="first-location">{firstLocation}</code></p>
