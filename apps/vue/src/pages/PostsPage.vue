<script setup lang="ts">
import { ariaCurrent, listPosts, tags } from '@ziggy/blog';
import { computed } from 'vue';
import { useRouter } from 'vue-router';
import { useRoute } from 'ziggy-js/vue';
import PostList from '../components/PostList.vue';

const route = useRoute();
const router = useRouter();
const listing = computed(() => listPosts(route.queryParams));
const search = computed({
  get: () => listing.value.search,
  set: (text) => router.replace(route.withQuery({ search: text || null, page: null })),
});
</script>

<template>
  <h1>Posts</h1>
  <input v-model="search" type="search" aria-label="Search" placeholder="Search" />
  <nav class="pills" aria-label="Tags">
    <RouterLink :to="route.withQuery({ tag: null, page: null })" :aria-current="ariaCurrent(!listing.tag)"
      >all</RouterLink
    >
    <RouterLink
      v-for="tag in tags"
      :key="tag"
      :to="route.withQuery({ tag, page: null })"
      :aria-current="ariaCurrent(route.current('posts.index', { tag }))"
      >{{ tag }}</RouterLink
    >
  </nav>
  <PostList :posts="listing.posts" />
  <nav v-if="listing.pages.length > 1" class="pills" aria-label="Pages">
    <RouterLink
      v-for="page in listing.pages"
      :key="page"
      :to="route.withQuery({ page })"
      :aria-current="ariaCurrent(page === listing.page)"
      >{{ page }}</RouterLink
    >
  </nav>
</template>
