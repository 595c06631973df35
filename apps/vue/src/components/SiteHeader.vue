<script setup lang="ts">
import { activeLocale, locales, switchLocale, withTo } from '@ziggy/blog';
</script>

<template>
  <header class="masthead">
    <RouterLink class="brand" :to="route('home')">Named Routes <small>Vue</small></RouterLink>
    <nav class="pills" aria-label="Main">
      <RouterLink v-bind="withTo(route.link('home'))">Home</RouterLink>
      <RouterLink v-bind="withTo(route.link('posts.index', undefined, { section: 'posts.*' }))"
        >Posts</RouterLink
      >
      <RouterLink v-bind="withTo(route.link('archive'))">Archive</RouterLink>
      <RouterLink v-bind="withTo(route.link('about'))">About</RouterLink>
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
