<script setup lang="ts">
import { Form, Link, router } from '@inertiajs/vue3';
import PageHeading from '../PageHeading.vue';

defineProps<{ slugs: string[] }>();
</script>

<template>
  <PageHeading title="Posts" />
  <ul>
    <li v-for="slug in slugs" :key="slug">
      <Link :href="route('inertia.posts.show', slug)">{{ slug }}</Link>
    </li>
  </ul>
  <div class="actions">
    <Link :href="route.withQuery({ sort: 'title' })" replace preserve-state>Sort by title</Link>
    <button @click="router.replace({ url: route.withQuery({ view: 'grid' }, false), preserveState: true })">
      Show as a grid
    </button>
  </div>
  <Form :action="route.request('inertia.posts.store')">
    <input name="title" aria-label="Title" placeholder="Title" required />
    <button>Publish</button>
  </Form>
</template>
