<script lang="ts">
  import type { Post } from '@ziggy/blog';
  import { route } from 'ziggy-js/svelte';
  import PostMeta from './PostMeta.svelte';

  const { posts }: { posts: Post[] } = $props();
</script>

{#each posts as post (post.id)}
  <article class="card">
    <PostMeta {post} />
    <h2><a href={$route('posts.show', post)}>{post.title}</a></h2>
    <p>{post.summary}</p>
  </article>
{:else}
  <p class="lead">No posts match.</p>
{/each}
