<script lang="ts">
  import { ariaCurrent, postsOfYear, years } from '@ziggy/blog';
  import { route } from 'ziggy-js/svelte';
  import PostList from '$lib/PostList.svelte';
</script>

<h1>Archive</h1>
<nav class="pills" aria-label="Years">
  <a href={$route('archive')} aria-current={ariaCurrent(!$route.routeParams.year)}>all</a>
  {#each years as year (year)}
    <a href={$route('archive', year)} aria-current={ariaCurrent($route.current('archive', { year }))}
      >{year}</a
    >
  {/each}
</nav>
<PostList posts={postsOfYear($route.routeParams.year)} />
