<script setup lang="ts">
import { useRoute } from '#imports';
import { traceRender } from '~~/blog/probe';

const nuxtRoute = useRoute();
const menu = [
  { label: 'Home', name: 'home', pattern: 'home' },
  { label: 'Posts', name: 'posts.index', pattern: 'posts.*' },
  { label: 'About', name: 'about', pattern: 'about' },
] as const;
</script>

<template>
  <div>
    {{ traceRender('menu', route, nuxtRoute.params) }}
    <nav aria-label="Main">
      <NuxtLink
        v-for="{ label, name, pattern } in menu"
        :key="name"
        v-bind="route.link(name, {}, { section: pattern })"
        >{{ label }}</NuxtLink
      >
    </nav>
    <main><slot /></main>
  </div>
</template>

<style>
nav a {
  margin-right: 1em;
}
</style>
