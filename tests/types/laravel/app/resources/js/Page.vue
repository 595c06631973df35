<script setup lang="ts">
import 'ziggy-js/vue';
</script>

<template>
  <a :href="route('posts.index')">Posts</a>
</template>
