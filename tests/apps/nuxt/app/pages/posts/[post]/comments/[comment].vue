<script setup lang="ts">
import { definePageMeta, useRoute } from '#imports';
import { traceRender } from '~~/blog/probe';

definePageMeta({ keepalive: true });

const nuxtRoute = useRoute();
</script>

<template>
  <article>
    {{ traceRender('comment', route, nuxtRoute.params) }}
    <h1>Comment {{ route.params.comment }}</h1>
    <NuxtLink :to="route('posts.show', route.routeParams.post!)">Back to the post</NuxtLink>
  </article>
</template>
