<script setup lang="ts">
import { ariaCurrent, postsOfYear, years } from '@ziggy/blog';
import PostList from '../components/PostList.vue';
</script>

<template>
  <h1>Archive</h1>
  <nav class="pills" aria-label="Years">
    <RouterLink :to="route('archive')" :aria-current="ariaCurrent(!route.routeParams.year)">all</RouterLink>
    <RouterLink
      v-for="year in years"
      :key="year"
      :to="route('archive', year)"
      :aria-current="ariaCurrent(route.current('archive', { year }))"
      >{{ year }}</RouterLink
    >
  </nav>
  <PostList :posts="postsOfYear(route.routeParams.year)" />
</template>
