<script lang="ts">
  import { adoptUrlLocale, config, followLink } from '@ziggy/blog';
  import type { Component } from 'svelte';
  import type { ValidRouteName } from 'ziggy-js';
  import { provideZiggy, route } from 'ziggy-js/svelte';
  import RouteInspector from './components/RouteInspector.svelte';
  import SiteHeader from './components/SiteHeader.svelte';
  import AboutPage from './pages/AboutPage.svelte';
  import ArchivePage from './pages/ArchivePage.svelte';
  import CommentPage from './pages/CommentPage.svelte';
  import HomePage from './pages/HomePage.svelte';
  import NotFoundPage from './pages/NotFoundPage.svelte';
  import PostPage from './pages/PostPage.svelte';
  import PostsPage from './pages/PostsPage.svelte';

  provideZiggy(config);

  const pages: Partial<Record<ValidRouteName, Component>> = {
    home: HomePage,
    'posts.index': PostsPage,
    'posts.show': PostPage,
    'posts.comments.show': CommentPage,
    archive: ArchivePage,
    about: AboutPage,
  };

  const Page = $derived(pages[$route.current() ?? 'not-found'] ?? NotFoundPage);

  $effect(() => adoptUrlLocale($route));
</script>

<svelte:document onclick={(event) => followLink(event, $route)} />

<SiteHeader />
<main><Page /></main>
<RouteInspector />
<footer class="colophon">
  <span>Laravel’s named routes, in Svelte.</span>
  <a href="/no/such/page">A broken link</a>
</footer>
