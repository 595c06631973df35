<script setup lang="ts">
import { adoptUrlLocale } from '@ziggy/blog';
import { watch } from 'vue';
import { useRoute } from 'ziggy-js/vue';
import RouteInspector from './components/RouteInspector.vue';
import SiteHeader from './components/SiteHeader.vue';

const route = useRoute();
const brokenLink = `${import.meta.env.BASE_URL}no/such/page`;

watch(
  () => route.routeParams.locale,
  () => adoptUrlLocale(route),
  { immediate: true },
);
</script>

<template>
  <SiteHeader />
  <main><RouterView /></main>
  <RouteInspector />
  <footer class="colophon">
    <span>Laravel’s named routes, in Vue.</span>
    <a :href="brokenLink">A broken link</a>
  </footer>
</template>
