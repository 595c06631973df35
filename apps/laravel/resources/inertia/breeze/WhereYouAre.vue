<!-- It has no props and is never mounted again, so only a reactive `route` can update it. -->
<template>
  <footer>
    <p>
      The layout is at <code id="layout-location">{{ route().current() }}</code>
    </p>
  </footer>
</template>
