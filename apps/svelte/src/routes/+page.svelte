<script lang="ts">
  import { latestPosts } from '@ziggy/blog';
  import { route } from 'ziggy-js/svelte';
  import PostList from '$lib/PostList.svelte';
</script>

<h1>Call your routes by name</h1>
<p class="lead">A small blog built on a Laravel route table. Click around and watch the panel.</p>
<PostList posts={latestPosts} />
<a href={$route('posts.index')}>All posts</a>
