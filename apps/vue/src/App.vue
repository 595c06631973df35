<script setup lang="ts">
import { adoptUrlLocale, followLink } from '@ziggy/blog';
import { computed, onMounted, onUnmounted, watchEffect, type Component } from 'vue';
import type { ValidRouteName } from 'ziggy-js';
import { useRoute } from 'ziggy-js/vue';
import RouteInspector from './components/RouteInspector.vue';
import SiteHeader from './components/SiteHeader.vue';
import AboutPage from './pages/AboutPage.vue';
import ArchivePage from './pages/ArchivePage.vue';
import CommentPage from './pages/CommentPage.vue';
import HomePage from './pages/HomePage.vue';
import NotFoundPage from './pages/NotFoundPage.vue';
import PostPage from './pages/PostPage.vue';
import PostsPage from './pages/PostsPage.vue';

const pages: Partial<Record<ValidRouteName, Component>> = {
  home: HomePage,
  'posts.index': PostsPage,
  'posts.show': PostPage,
  'posts.comments.show': CommentPage,
  archive: ArchivePage,
  about: AboutPage,
};

const route = useRoute();
const page = computed(() => pages[route.current() ?? 'not-found'] ?? NotFoundPage);

watchEffect(() => adoptUrlLocale(route));

const onClick = (event: MouseEvent) => followLink(event, route);
onMounted(() => document.addEventListener('click', onClick));
onUnmounted(() => document.removeEventListener('click', onClick));
</script>

<template>
  <SiteHeader />
  <main><component :is="page" /></main>
  <RouteInspector />
  <footer class="colophon">
    <span>Laravel’s named routes, in Vue.</span>
    <a href="/no/such/page">A broken link</a>
  </footer>
</template>
