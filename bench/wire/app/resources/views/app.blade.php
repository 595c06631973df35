<!doctype html>
<html>
<head>
  <link rel="icon" href="data:,">
  @if (env('DIRECTIVE') === 'inline')
    @routes
  @elseif (env('DIRECTIVE') === 'external')
    @routes(external: true)
  @endif
  <script type="module" src="/bundle.js"></script>
</head>
<body>
  @inertia
</body>
</html>
