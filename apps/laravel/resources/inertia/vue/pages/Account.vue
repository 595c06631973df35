<script setup lang="ts">
import { Link } from '@inertiajs/vue3';
import PageHeading from '../PageHeading.vue';
</script>

<template>
  <PageHeading title="Account" />
  <Link :href="route('inertia.member.account', { tab: 'billing' })">Billing</Link>
</template>
