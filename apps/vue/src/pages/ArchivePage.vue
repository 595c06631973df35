<script setup lang="ts">
import { postsOfYear, withTo, years } from '@ziggy/blog';
import PostList from '../components/PostList.vue';
</script>

<template>
  <h1>Archive</h1>
  <nav class="pills" aria-label="Years">
    <RouterLink v-bind="withTo(route.link('archive', { year: null }))">all</RouterLink>
    <RouterLink v-for="year in years" :key="year" v-bind="withTo(route.link('archive', year))">{{
      year
    }}</RouterLink>
  </nav>
  <PostList :posts="postsOfYear(route.routeParams.year)" />
</template>
