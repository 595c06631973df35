<script setup lang="ts">
import { useRoute } from 'ziggy-js/vue';
import { describeLocation } from '../describe-location';

defineProps<{ title: string }>();

const firstLocation = describeLocation(useRoute());
</script>

<template>
  <h1>{{ title }}</h1>
  <p>
    First rendered at <code id="first-location">{{ firstLocation }}</code>
  </p>
</template>
