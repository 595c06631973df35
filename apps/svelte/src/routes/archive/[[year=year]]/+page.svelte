<script lang="ts">
  import { postsOfYear, years } from '@ziggy/blog';
  import { route } from 'ziggy-js/svelte';
  import PostList from '$lib/PostList.svelte';
</script>

<h1>Archive</h1>
<nav class="pills" aria-label="Years">
  <a {...$route.link('archive', { year: null })}>all</a>
  {#each years as year (year)}
    <a {...$route.link('archive', year)}>{year}</a>
  {/each}
</nav>
<PostList posts={postsOfYear($route.routeParams.year)} />
