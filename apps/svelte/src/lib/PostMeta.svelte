<script lang="ts">
  import { formatDate, type Post } from '@ziggy/blog';
  import { route } from 'ziggy-js/svelte';

  const { post }: { post: Post } = $props();
</script>

<p class="meta">
  <time datetime={post.date}>{formatDate(post.date)}</time> ·
  <a href={$route('posts.index', { tag: post.tag })}>{post.tag}</a>
</p>
