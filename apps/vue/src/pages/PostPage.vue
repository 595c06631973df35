<script setup lang="ts">
import { findPost, inspect, nextPost } from '@ziggy/blog';
import { computed } from 'vue';
import { useRoute } from 'ziggy-js/vue';
import PostMeta from '../components/PostMeta.vue';
import NotFoundPage from './NotFoundPage.vue';

const route = useRoute();
const post = computed(() => findPost(route.routeParams.post));
</script>

<template>
  <template v-if="post">
    <PostMeta :post />
    <h1>{{ post.title }}</h1>
    <p class="lead">{{ post.summary }}</p>
    <p class="prose">{{ post.body }}</p>
    <RouterLink :to="route('posts.show', nextPost(post))">Next post</RouterLink>
    <section>
      <h2>Comments</h2>
      <div v-for="comment in post.comments" :key="comment.id" class="card">
        <p class="meta">
          <RouterLink :to="route('posts.comments.show', [route.routeParams.post!, comment])"
            >Comment {{ comment.id }}</RouterLink
          >
        </p>
        {{ comment.text }}
      </div>
    </section>
    <section>
      <h2>To edit or delete this post</h2>
      <dl class="calls">
        <dt>route.request('posts.update', post)</dt>
        <dd>{{ inspect(route.request('posts.update', post)) }}</dd>
        <dt>route.form('posts.destroy', post)</dt>
        <dd>{{ inspect(route.form('posts.destroy', post)) }}</dd>
      </dl>
    </section>
  </template>
  <NotFoundPage v-else />
</template>
