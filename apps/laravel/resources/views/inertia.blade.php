<!doctype html>
<html lang="en">
<head>
    <meta charset="utf-8">
    <meta name="viewport" content="width=device-width, initial-scale=1">
    <link rel="icon" href="data:,">
    <title>Inertia · {{ ucfirst($page['props']['stack']) }}</title>
    @if ($page['props']['stack'] === 'breeze')
        @routes
    @endif
    @vite(['resources/inertia/style.css', match ($page['props']['stack']) {
        'vue' => 'resources/inertia/vue/app.ts',
        'react' => 'resources/inertia/react/app.tsx',
        'svelte' => 'resources/inertia/svelte/app.ts',
        'breeze' => 'resources/inertia/breeze/app.js',
    }])
    @inertiaHead
</head>
<body>
    @inertia
</body>
</html>
