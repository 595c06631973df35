<script setup lang="ts">
import { useForm } from '@inertiajs/vue3';
import type { RouteFormData } from 'ziggy-js';
import PageHeading from '../PageHeading.vue';

// The fields and their types come from app/Inertia/SendFeedback.php, through ../ziggy.d.ts.
const form = useForm<RouteFormData<'inertia.feedback.store'>>({ topic: '', message: '', stars: null });
</script>

<template>
  <PageHeading title="Feedback" />
  <form @submit.prevent="form.submit(route.request('inertia.feedback.store'))">
    <label>
      Topic
      <select v-model="form.topic">
        <option value="praise">Praise</option>
        <option value="bug">A bug</option>
      </select>
      <small role="alert">{{ form.errors.topic }}</small>
    </label>
    <label>
      Message
      <input v-model="form.message" />
      <small role="alert">{{ form.errors.message }}</small>
    </label>
    <label>
      Stars, from 1 to 5
      <input v-model="form.stars" type="number" />
      <small role="alert">{{ form.errors.stars }}</small>
    </label>
    <button :disabled="form.processing">Send</button>
  </form>
</template>

<style scoped>
form,
label {
  display: grid;
  justify-items: start;
}

small {
  color: #b3261e;
}
</style>
