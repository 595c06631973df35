<script lang="ts">
  import { about, activeLocale } from '@ziggy/blog';
  import { route } from 'ziggy-js/svelte';

  const locale = $derived(activeLocale($route));
</script>

<article lang={locale}>
  <h1>{about[locale].title}</h1>
  {#each about[locale].paragraphs as paragraph (paragraph)}
    <p class="prose">{paragraph}</p>
  {/each}
</article>
