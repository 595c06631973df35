<script setup lang="ts">
import { formatDate, type Post } from '@ziggy/blog';

defineProps<{ post: Post }>();
</script>

<template>
  <p class="meta">
    <time :datetime="post.date">{{ formatDate(post.date) }}</time> ·
    <a :href="route('posts.index', { tag: post.tag })">{{ post.tag }}</a>
  </p>
</template>
