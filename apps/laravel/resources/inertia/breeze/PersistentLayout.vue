<script setup>
import WhereYouAre from './WhereYouAre.vue';
</script>

<template>
  <slot />
  <WhereYouAre />
</template>
