<script setup lang="ts">
import { Link } from '@inertiajs/vue3';
import { draft, post } from '../../fixtures/models';
</script>

<template>
  <a :href="route('posts.show', post)" :class="{ active: route.current('posts.*') }" />
  <a :href="route.withQuery({ page: 2 })" :class="{ active: route().current('home') }" />
  <Link :href="route.request('posts.destroy', post)" />
  <a v-bind="route.link('posts.show', post)" />
  <Link v-bind="route.link('posts.index', {}, { section: 'posts.*' })" />
  <form v-bind="route.form('posts.destroy', post)" />

  <!-- @vue-expect-error unknown -->
  <a :href="route('posts.shwo')" />
  <!-- @vue-expect-error no post -->
  <a :href="route('posts.show')" />
  <!-- @vue-expect-error no binding key -->
  <a :href="route('posts.show', draft)" />
  <!-- @vue-expect-error matches nothing -->
  <a :class="{ active: route.current('users.*') }" />
</template>
