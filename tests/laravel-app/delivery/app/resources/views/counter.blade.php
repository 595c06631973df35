@php($routes = ['groups' => ['digits'], 'modes' => [$mode, null]])
<div>
  <button wire:click="$set('count', {{ $count + 1 }})">Count: {{ $count }}</button>
  @includeWhen($place === 'inside', 'routes', $routes)
</div>
@includeWhen($place === 'after', 'routes', $routes)
@assets
  @includeWhen($place === 'assets', 'routes', $routes)
@endassets
