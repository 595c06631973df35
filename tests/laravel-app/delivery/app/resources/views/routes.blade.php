@foreach ($groups as $index => $group)
  @php($mode = $modes[$index] ?? $modes[0])
  @routes($group, json: str_contains($mode, 'json'), external: str_contains($mode, 'external'))
@endforeach
@if ($modes === ['json'])
  <script src="{{ url('route-script') }}" nonce="{{ Vite::cspNonce() }}"></script>
@endif
