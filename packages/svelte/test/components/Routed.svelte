<script>
  import { provideZiggy, route } from '../../src/index';
  import Menu from './Menu.svelte';
  import Post from './Post.svelte';

  export let config;
  /** A store of `{ url, params }`, as SvelteKit's. */
  export let page;
  export let toLocation = undefined;
  export let onRender;

  provideZiggy(config, { location: toLocation?.(page) ?? (() => $page.url) });
</script>

<Menu />
{onRender($route.params.post, $page.params.post) ?? ''}
{#if $page.params.post}<Post {page} {onRender} />{/if}
