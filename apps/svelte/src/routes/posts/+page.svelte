<script lang="ts">
  import { afterNavigate, goto } from '$app/navigation';
  import { ariaCurrent, listPosts, tags } from '@ziggy/blog';
  import { route } from 'ziggy-js/svelte';
  import PostList from '$lib/PostList.svelte';

  const listing = $derived(listPosts($route.queryParams));

  // The URL reports back later than the next key may come, so the box keeps its own text while it navigates.
  let typed = $state<string>();
  afterNavigate(({ type }) => {
    if (type !== 'goto') typed = undefined;
  });

  function search(text: string) {
    typed = text;
    goto($route.withQuery({ search: text || null, page: null }), { replaceState: true, keepFocus: true });
  }
</script>

<h1>Posts</h1>
<input
  type="search"
  aria-label="Search"
  placeholder="Search"
  bind:value={() => typed ?? listing.search, search}
/>
<nav class="pills" aria-label="Tags">
  <a href={$route.withQuery({ tag: null, page: null })} aria-current={ariaCurrent(!listing.tag)}>all</a>
  {#each tags as tag (tag)}
    <a
      href={$route.withQuery({ tag, page: null })}
      aria-current={ariaCurrent($route.current('posts.index', { tag }))}
    >
      {tag}
    </a>
  {/each}
</nav>
<PostList posts={listing.posts} />
{#if listing.pages.length > 1}
  <nav class="pills" aria-label="Pages">
    {#each listing.pages as page (page)}
      <a href={$route.withQuery({ page })} aria-current={ariaCurrent(page === listing.page)}>{page}</a>
    {/each}
  </nav>
{/if}
