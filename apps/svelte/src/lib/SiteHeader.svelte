<script lang="ts">
  import { goto } from '$app/navigation';
  import { activeLocale, locales, switchLocale } from '@ziggy/blog';
  import { route } from 'ziggy-js/svelte';
</script>

<header class="masthead">
  <a class="brand" href={$route('home')}>Named Routes <small>Svelte</small></a>
  <nav class="pills" aria-label="Main">
    <a {...$route.link('home')}>Home</a>
    <a {...$route.link('posts.index', undefined, { section: 'posts.*' })}>Posts</a>
    <a {...$route.link('archive')}>Archive</a>
    <a {...$route.link('about')}>About</a>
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
