<!doctype html>
<html>
<head>
  <title>{{ request('team') }}</title>
  <link rel="icon" href="data:,">
  @includeWhen($place === 'head', 'routes')
  @if ($library === 'turbo')
    <meta name="csp-nonce" content="{{ Vite::cspNonce() }}">
    <script src="{{ url('turbo') }}" nonce="{{ Vite::cspNonce() }}"></script>
  @elseif ($library === 'livewire')
    @livewireStyles
  @endif
</head>
<body>
  @includeWhen($place === 'body', 'routes')
  <script src="/record.js" nonce="{{ Vite::cspNonce() }}"></script>
  {{-- The tests give it its address. --}}
  <a id="next" href="/" wire:navigate data-turbo-prefetch="false">Next</a>
  @if ($library === 'livewire')
    @livewireScripts
  @endif
</body>
</html>
