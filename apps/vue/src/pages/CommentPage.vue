<script setup lang="ts">
import { findComment, findPost } from '@ziggy/blog';
import { computed } from 'vue';
import { useRoute } from 'ziggy-js/vue';
import NotFoundPage from './NotFoundPage.vue';

const route = useRoute();
const post = computed(() => findPost(route.routeParams.post));
const comment = computed(() => findComment(post.value, route.routeParams.comment));
</script>

<template>
  <template v-if="post && comment">
    <h1>Comment {{ comment.id }}</h1>
    <p class="lead">
      On <RouterLink :to="route('posts.show', post)">{{ post.title }}</RouterLink>
    </p>
    <blockquote class="card prose">{{ comment.text }}</blockquote>
  </template>
  <NotFoundPage v-else />
</template>
