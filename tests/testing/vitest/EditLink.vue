<template>
  <a :href="route('posts.edit', route.params.post)">Edit</a>
</template>
