<script setup>
import { Link } from '@inertiajs/vue3';
</script>

<template>
  <nav>
    <Link
      :href="route('breeze.dashboard')"
      :aria-current="route().current('breeze.dashboard') ? 'page' : null"
      >Dashboard</Link
    >
    <Link
      v-if="route().has('breeze.profile.edit')"
      :href="route('breeze.profile.edit')"
      :aria-current="route().current('breeze.profile.*') ? 'page' : null"
      >Profile</Link
    >
  </nav>
  <main><slot /></main>
</template>
