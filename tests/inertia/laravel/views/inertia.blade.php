<!doctype html>
<html lang="en">
<head>
    <meta charset="utf-8">
    <link rel="icon" href="data:,">
    <title>Inertia</title>
    @if ($page['props']['stack'] === 'breeze')
        @routes
    @endif
    <script type="module" src="/build/probe.js"></script>
    <script type="module" src="/build/{{ $setUp }}-{{ $page['props']['stack'] }}.js"></script>
    @inertiaHead
</head>
<body>
    @inertia
</body>
</html>
