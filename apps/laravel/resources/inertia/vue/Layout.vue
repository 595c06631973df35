<script setup lang="ts">
import { Link } from '@inertiajs/vue3';
import { describeLocation } from '../describe-location';
import { menu } from '../menu';
</script>

<template>
  <nav>
    <template v-for="{ label, name, section } in menu" :key="name">
      <Link v-if="route.has(name)" v-bind="route.link(name, undefined, { section })">{{ label }}</Link>
    </template>
    <Link v-if="route.has('inertia.member.logout')" :href="route.request('inertia.member.logout')"
      >Log out</Link
    >
    <Link v-else :href="route.request('inertia.login')" :data="{ team: 'acme' }">Log in</Link>
  </nav>
  <main><slot /></main>
  <footer>
    <p>
      The layout is at <code id="layout-location">{{ describeLocation(route) }}</code>
    </p>
    <p role="status">{{ $page.props.status }}</p>
  </footer>
</template>
