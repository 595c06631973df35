<script setup lang="ts">
import type { Post } from '@ziggy/blog';
import PostMeta from './PostMeta.vue';

defineProps<{ posts: Post[] }>();
</script>

<template>
  <article v-for="post in posts" :key="post.id" class="card">
    <PostMeta :post />
    <h2>
      <RouterLink :to="route('posts.show', post)">{{ post.title }}</RouterLink>
    </h2>
    <p>{{ post.summary }}</p>
  </article>
  <p v-if="!posts.length" class="lead">No posts match.</p>
</template>
