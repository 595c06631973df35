<script setup lang="ts">
import { formatDate, type Post } from '@ziggy/blog';

defineProps<{ post: Post }>();
</script>

<template>
  <p class="meta">
    <time :datetime="post.date">{{ formatDate(post.date) }}</time> ·
    <RouterLink :to="route('posts.index', { tag: post.tag })">{{ post.tag }}</RouterLink>
  </p>
</template>
