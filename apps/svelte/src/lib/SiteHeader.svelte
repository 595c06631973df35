<script lang="ts">
  import { goto } from '$app/navigation';
  import { page } from '$app/state';
  import { activeLocale, ariaCurrent, locales, switchLocale, traceRender } from '@ziggy/blog';
  import { route } from 'ziggy-js/svelte';
</script>

{traceRender('menu', $route, page.params)}
<header class="masthead">
  <a class="brand" href={$route('home')}>Named Routes <small>Svelte</small></a>
  <nav class="pills" aria-label="Main">
    <a href={$route('home')} aria-current={ariaCurrent($route.current('home'))}>Home</a>
    <a href={$route('posts.index')} aria-current={ariaCurrent($route.current('posts.*'))}>Posts</a>
    <a href={$route('archive')} aria-current={ariaCurrent($route.current('archive'))}>Archive</a>
    <a href={$route('about')} aria-current={ariaCurrent($route.current('about'))}>About</a>
  </nav>
  <div class="pills" role="group" aria-label="Language">
    {#each locales as locale (locale)}
      <button
        aria-pressed={locale === activeLocale($route)}
        onclick={() => switchLocale($route, locale, goto)}
      >
        {locale.toUpperCase()}
      </button>
    {/each}
  </div>
</header>
