<script lang="ts">
  // This program imports no other entry than `ziggy-js/svelte`: the augmentation has to reach it all the same.
  import { Link } from '@inertiajs/svelte';
  import { readable } from 'svelte/store';
  import { createRouteStore, provideZiggy, route } from 'ziggy-js/svelte';
  import json from '../../fixtures/current.json';
  import older from '../../fixtures/older.json';
  import { draft, post } from '../../fixtures/models';

  provideZiggy(() => older);
  const own = createRouteStore(json);

  provideZiggy(json, new Map());
  provideZiggy(json, { location: () => new URL('https://app.test/posts'), context: new Map() });
  createRouteStore(json, { location: readable('/posts') });
  provideZiggy(json, { location: readable({ url: '/posts', params: {} }) });
  // @ts-expect-error: not a location
  provideZiggy(json, { location: 4 });
</script>

<a href={$route('posts.show', post)} class:active={$route.current('posts.*')}>Read</a>
<a href={$own('home')} class:active={$own().current('home')}>Home</a>
<a {...$route.link('posts.show', post)}>Read</a>
<Link {...$route.link('posts.index', {}, { section: 'posts.*' })}>Posts</Link>
<form {...$route.form('posts.destroy', post)}></form>

<!-- Markup has no @ts-expect-error, so the test expects an error on exactly the lines that say "Wrong". -->
<a href={$route('posts.shwo')}>Wrong: unknown</a>
<a href={$route('posts.show')}>Wrong: no post</a>
<a href={$own('posts.show', draft)}>Wrong: no binding key</a>
<a {...$route.link('posts.show')}>Wrong: no post</a>
<p class:active={$route.current('users.*')}>Wrong: matches nothing</p>
