<script lang="ts">
  import { resolve } from '$app/paths';
  import { page } from '$app/state';
  import { config } from '$lib/config';
  import RouteInspector from '$lib/RouteInspector.svelte';
  import SiteHeader from '$lib/SiteHeader.svelte';
  import { adoptUrlLocale } from '@ziggy/blog';
  import '@ziggy/blog/style.css';
  import { provideZiggy, route } from 'ziggy-js/svelte';

  const { children } = $props();

  provideZiggy(config, { location: () => page.url });

  // Effects do not run on the server.
  adoptUrlLocale($route);
  $effect(() => adoptUrlLocale($route));
</script>

<SiteHeader />
<main>{@render children()}</main>
<RouteInspector />
<footer class="colophon">
  <span>Laravel’s named routes, in Svelte.</span>
  <a href={resolve('/no/such/page')} data-sveltekit-reload>A broken link</a>
</footer>
