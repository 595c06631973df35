<template>
  <h1>Call your routes by name</h1>
</template>
