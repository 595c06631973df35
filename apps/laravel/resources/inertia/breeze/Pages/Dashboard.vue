<script setup>
import PageFrame from '../PageFrame.vue';
import PersistentLayout from '../PersistentLayout.vue';

defineOptions({ layout: PersistentLayout });
</script>

<template>
  <PageFrame>
    <h1>Dashboard</h1>
    <p role="status">{{ $page.props.status }}</p>
  </PageFrame>
</template>
