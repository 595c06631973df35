<script setup lang="ts">
import { computed, useRoute } from '#imports';
import { useRoute as useZiggy } from 'ziggy-js/vue';
import { findPost, nextPost } from '~~/blog/posts';
import { slowNetwork, traceRender } from '~~/blog/probe';

const route = useZiggy();
const nuxtRoute = useRoute();

await slowNetwork();
const post = computed(() => findPost(route.routeParams.post)!);
</script>

<template>
  <article>
    {{ traceRender('post', route, nuxtRoute.params) }}
    <h1>{{ post.title }}</h1>
    <NuxtLink :to="route('posts.show', nextPost(post))">Next post</NuxtLink>
    <p v-for="{ id } in post.comments" :key="id">
      <NuxtLink :to="route('posts.comments.show', [route.routeParams.post!, id])">Comment {{ id }}</NuxtLink>
    </p>
  </article>
</template>
