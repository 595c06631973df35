<!doctype html>
<html>
<head>
  <link rel="icon" href="data:,">
  @includeWhen($place === 'inside', 'routes', ['groups' => ['shared'], 'modes' => [$mode, null]])
  @if ($mode === 'json')
    <script src="{{ url('route-script') }}"></script>
  @endif
</head>
<body>
  <livewire:counter :$mode :$place />
  <a href="/page?library=livewire&mode={{ $mode }}&team=blue&groups=shared,blue" wire:navigate>Next</a>
</body>
</html>
