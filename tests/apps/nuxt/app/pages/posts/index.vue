<script setup lang="ts">
import { posts, tags } from '~~/blog/posts';
</script>

<template>
  <div>
    <h1>Posts</h1>
    <nav aria-label="Tags">
      <NuxtLink
        v-for="tag in tags"
        :key="tag"
        :to="route.withQuery({ tag })"
        :aria-current="route.current('posts.index', { tag }) ? 'page' : undefined"
        >{{ tag }}</NuxtLink
      >
    </nav>
    <p v-for="post in posts" :key="post.id">
      <NuxtLink :to="route('posts.show', post)">{{ post.title }}</NuxtLink>
    </p>
  </div>
</template>
