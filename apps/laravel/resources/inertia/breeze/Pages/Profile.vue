<script setup>
/* global route */
import { useForm } from '@inertiajs/vue3';
import PageFrame from '../PageFrame.vue';
import PersistentLayout from '../PersistentLayout.vue';

defineOptions({ layout: PersistentLayout });

const form = useForm({ nickname: '' });

function save() {
  form.patch(route('breeze.profile.update'));
}
</script>

<template>
  <PageFrame>
    <h1>Profile</h1>
    <form @submit.prevent="save">
      <input v-model="form.nickname" aria-label="Nickname" placeholder="Nickname" />
      <button>Save</button>
    </form>
  </PageFrame>
</template>
