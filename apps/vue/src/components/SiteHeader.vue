<script setup lang="ts">
import { activeLocale, ariaCurrent, locales, switchLocale, traceRender } from '@ziggy/blog';
</script>

<template>
  <header class="masthead">
    {{ traceRender('menu', route, $route.params) }}
    <RouterLink class="brand" :to="route('home')">Named Routes <small>Vue</small></RouterLink>
    <nav class="pills" aria-label="Main">
      <RouterLink :to="route('home')" :aria-current="ariaCurrent(route.current('home'))">Home</RouterLink>
      <RouterLink :to="route('posts.index')" :aria-current="ariaCurrent(route.current('posts.*'))"
        >Posts</RouterLink
      >
      <RouterLink :to="route('archive')" :aria-current="ariaCurrent(route.current('archive'))"
        >Archive</RouterLink
      >
      <RouterLink :to="route('about')" :aria-current="ariaCurrent(route.current('about'))">About</RouterLink>
    </nav>
    <div class="pills" role="group" aria-label="Language">
      <button
        v-for="locale in locales"
        :key="locale"
        :aria-pressed="locale === activeLocale(route)"
        @click="switchLocale(route, locale, $router.push)"
      >
        {{ locale.toUpperCase() }}
      </button>
    </div>
  </header>
</template>
