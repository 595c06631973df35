<script setup lang="ts">
import PageHeading from '../PageHeading.vue';

defineProps<{ title: string }>();
</script>

<template>
  <PageHeading :title />
</template>
