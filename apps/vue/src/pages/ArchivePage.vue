<script setup lang="ts">
import { ariaCurrent, postsOfYear, years } from '@ziggy/blog';
import PostList from '../components/PostList.vue';
</script>

<template>
  <h1>Archive</h1>
  <nav class="pills" aria-label="Years">
    <a :href="route('archive')" :aria-current="ariaCurrent(!route.routeParams.year)">all</a>
    <a
      v-for="year in years"
      :key="year"
      :href="route('archive', year)"
      :aria-current="ariaCurrent(route.current('archive', { year }))"
      >{{ year }}</a
    >
  </nav>
  <PostList :posts="postsOfYear(route.routeParams.year)" />
</template>
