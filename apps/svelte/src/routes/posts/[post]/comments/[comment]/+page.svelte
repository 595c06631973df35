<script lang="ts">
  import { findComment, findPost } from '@ziggy/blog';
  import { route } from 'ziggy-js/svelte';
  import NotFound from '$lib/NotFound.svelte';

  const post = $derived(findPost($route.routeParams.post));
  const comment = $derived(findComment(post, $route.routeParams.comment));
</script>

{#if post && comment}
  <h1>Comment {comment.id}</h1>
  <p class="lead">On <a href={$route('posts.show', post)}>{post.title}</a></p>
  <blockquote class="card prose">{comment.text}</blockquote>
{:else}
  <NotFound />
{/if}
