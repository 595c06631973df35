<script lang="ts">
  import PageHeading from '../PageHeading.svelte';

  const { title }: { title: string } = $props();
</script>

<PageHeading {title} />
