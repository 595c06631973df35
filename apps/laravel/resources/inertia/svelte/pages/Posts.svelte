<script lang="ts">
  import { Form, Link, router } from '@inertiajs/svelte';
  import { route } from 'ziggy-js/svelte';
  import PageHeading from '../PageHeading.svelte';

  const { slugs }: { slugs: string[] } = $props();
</script>

<PageHeading title="Posts" />
<ul>
  {#each slugs as slug (slug)}
    <li><Link href={$route('inertia.posts.show', slug)}>{slug}</Link></li>
  {/each}
</ul>
<div class="actions">
  <Link href={$route.withQuery({ sort: 'title' })} replace preserveState>Sort by title</Link>
  <button
    onclick={() => router.replace({ url: $route.withQuery({ view: 'grid' }, false), preserveState: true })}
  >
    Show as a grid
  </button>
</div>
<Form action={$route.request('inertia.posts.store')}>
  <input name="title" aria-label="Title" placeholder="Title" required />
  <button>Publish</button>
</Form>
