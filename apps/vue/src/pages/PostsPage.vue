<script setup lang="ts">
import { ariaCurrent, listPosts, navigate, tags } from '@ziggy/blog';
import { computed } from 'vue';
import { useRoute } from 'ziggy-js/vue';
import PostList from '../components/PostList.vue';

const route = useRoute();
const listing = computed(() => listPosts(route.queryParams));
const search = computed({
  get: () => listing.value.search,
  set: (text) => navigate(route.withQuery({ search: text || null, page: null }), { replace: true }),
});
</script>

<template>
  <h1>Posts</h1>
  <input v-model="search" type="search" aria-label="Search" placeholder="Search" />
  <nav class="pills" aria-label="Tags">
    <a :href="route.withQuery({ tag: null, page: null })" :aria-current="ariaCurrent(!listing.tag)">all</a>
    <a
      v-for="tag in tags"
      :key="tag"
      :href="route.withQuery({ tag, page: null })"
      :aria-current="ariaCurrent(route.current('posts.index', { tag }))"
      >{{ tag }}</a
    >
  </nav>
  <PostList :posts="listing.posts" />
  <nav v-if="listing.pages.length > 1" class="pills" aria-label="Pages">
    <a
      v-for="page in listing.pages"
      :key="page"
      :href="route.withQuery({ page })"
      :aria-current="ariaCurrent(page === listing.page)"
      >{{ page }}</a
    >
  </nav>
</template>
