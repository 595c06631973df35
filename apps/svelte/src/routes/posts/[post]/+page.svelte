<script lang="ts">
  import { inspect, nextPost } from '@ziggy/blog';
  import { route } from 'ziggy-js/svelte';
  import PostMeta from '$lib/PostMeta.svelte';
  import NotFound from '$lib/NotFound.svelte';

  const { data } = $props();
  const post = $derived(data.post);
</script>

{#if post}
  <PostMeta {post} />
  <h1>{post.title}</h1>
  <p class="lead">{post.summary}</p>
  <p class="prose">{post.body}</p>
  <a href={$route('posts.show', nextPost(post))}>Next post</a>
  <section>
    <h2>Comments</h2>
    {#each post.comments as comment (comment.id)}
      <div class="card">
        <p class="meta">
          <a href={$route('posts.comments.show', [$route.routeParams.post!, comment])}>Comment {comment.id}</a
          >
        </p>
        {comment.text}
      </div>
    {/each}
  </section>
  <section>
    <h2>To edit or delete this post</h2>
    <dl class="calls">
      <dt>route.request('posts.update', post)</dt>
      <dd>{inspect($route.request('posts.update', post))}</dd>
      <dt>route.form('posts.destroy', post)</dt>
      <dd>{inspect($route.form('posts.destroy', post))}</dd>
    </dl>
  </section>
{:else}
  <NotFound />
{/if}
