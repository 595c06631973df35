<template>
  <h1>Page not found</h1>
  <p class="lead">There is nothing at this address.</p>
  <RouterLink :to="route('home')">Back to the front page</RouterLink>
</template>
