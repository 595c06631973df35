<script setup lang="ts">
import { about, activeLocale } from '@ziggy/blog';
import { computed } from 'vue';
import { useRoute } from 'ziggy-js/vue';

const route = useRoute();
const locale = computed(() => activeLocale(route));
</script>

<template>
  <article :lang="locale">
    <h1>{{ about[locale].title }}</h1>
    <p v-for="paragraph in about[locale].paragraphs" :key="paragraph" class="prose">{{ paragraph }}</p>
  </article>
</template>
