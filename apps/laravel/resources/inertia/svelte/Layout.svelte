<script lang="ts">
  import { Link } from '@inertiajs/svelte';
  import type { Snippet } from 'svelte';
  import { route } from 'ziggy-js/svelte';
  import { describeLocation } from '../describe-location';
  import { menu } from '../menu';

  const { status, children }: { status: string | null; children: Snippet } = $props();
</script>

<nav>
  {#each menu as { label, name, section } (name)}
    {#if $route.has(name)}
      <Link {...$route.link(name, undefined, { section })}>{label}</Link>
    {/if}
  {/each}
  {#if $route.has('inertia.member.logout')}
    <Link href={$route.request('inertia.member.logout')}>Log out</Link>
  {:else}
    <Link href={$route.request('inertia.login')} data={{ team: 'acme' }}>Log in</Link>
  {/if}
</nav>
<main>{@render children()}</main>
<footer>
  <p>The layout is at <code id="layout-location">{describeLocation($route)}</code></p>
  <p role="status">{status}</p>
</footer>
