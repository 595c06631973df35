<script>
  import { route } from 'ziggy-js/svelte';
</script>

<a href={$route('posts.edit', $route.params.post)}>Edit</a>
