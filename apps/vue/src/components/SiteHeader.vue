<script setup lang="ts">
import { activeLocale, ariaCurrent, locales, switchLocale } from '@ziggy/blog';
</script>

<template>
  <header class="masthead">
    <a class="brand" :href="route('home')">Named Routes <small>Vue</small></a>
    <nav class="pills" aria-label="Main">
      <a :href="route('home')" :aria-current="ariaCurrent(route.current('home'))">Home</a>
      <a :href="route('posts.index')" :aria-current="ariaCurrent(route.current('posts.*'))">Posts</a>
      <a :href="route('archive')" :aria-current="ariaCurrent(route.current('archive'))">Archive</a>
      <a :href="route('about')" :aria-current="ariaCurrent(route.current('about'))">About</a>
    </nav>
    <div class="pills" role="group" aria-label="Language">
      <button
        v-for="locale in locales"
        :key="locale"
        :aria-pressed="locale === activeLocale(route)"
        @click="switchLocale(route, locale)"
      >
        {{ locale.toUpperCase() }}
      </button>
    </div>
  </header>
</template>
