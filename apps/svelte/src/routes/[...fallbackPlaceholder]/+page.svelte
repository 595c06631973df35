<script lang="ts">
  import NotFound from '$lib/NotFound.svelte';
</script>

<NotFound />
