<script>
  import { route } from '../../src/index';

  export let page;
  export let onRender;
</script>

<h1>{$route('posts.show', $route.params.post, false)}</h1>
{onRender($route.params.post, $page.params.post) ?? ''}
