<template>
  <h1 :lang="route.routeParams.locale">About this blog</h1>
</template>
