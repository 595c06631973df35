<script lang="ts">
  import { Link } from '@inertiajs/svelte';
  import { route } from 'ziggy-js/svelte';
  import PageHeading from '../PageHeading.svelte';

  const { slug }: { slug: string } = $props();
</script>

<PageHeading title={slug} />
<div class="actions">
  <Link href={$route.request('inertia.posts.update', slug)}>Save</Link>
  <Link href={$route.request('inertia.posts.pin', slug)}>Pin</Link>
  <Link href={$route.request('inertia.posts.destroy', slug)}>Delete</Link>
  <!-- Built from the URL, so it throws if this page is rendered at the next page's location. -->
  <Link href={$route('inertia.posts.show', { post: $route.params.post })}>Permalink</Link>
</div>
