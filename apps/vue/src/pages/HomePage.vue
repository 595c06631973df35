<script setup lang="ts">
import { latestPosts } from '@ziggy/blog';
import PostList from '../components/PostList.vue';
</script>

<template>
  <h1>Call your routes by name</h1>
  <p class="lead">A small blog built on a Laravel route table. Click around and watch the panel.</p>
  <PostList :posts="latestPosts" />
  <RouterLink :to="route('posts.index')">All posts</RouterLink>
</template>
