{{-- Blade writes no link here. public/blog.js gives each data-route element its URL with route(). --}}
<!doctype html>
<html lang="{{ $locale ?? 'en' }}">
<head>
  <meta charset="utf-8">
  <meta name="viewport" content="width=device-width, initial-scale=1">
  <title>@yield('title') · {{ config('app.name') }}</title>
  <link rel="icon" href="data:,">
  <link rel="stylesheet" href="{{ asset('blog.css') }}">
  @hasSection('scripts')
    @yield('scripts')
  @else
    @routes(['blog', 'examples'], external: true)
    <script type="module" src="{{ asset('blog.js') }}" nonce="{{ Vite::cspNonce() }}"></script>
  @endif
</head>
<body>
  <header>
    <strong>{{ config('app.name') }}</strong>
    <nav aria-label="Main">
      <a data-route="home">Home</a>
      <a data-route="posts.index" data-section="posts.*">Posts</a>
      <a data-route="archive">Archive</a>
      <a data-route="about">About</a>
      <a data-route="examples.inline-mode">Inline mode</a>
      <a data-route="examples.json-mode">JSON mode</a>
    </nav>
  </header>
  <main>
    @session('status')
      <p role="status">{{ $value }}</p>
    @endsession
    <h1>@yield('title')</h1>
    @yield('content')
  </main>
  <aside aria-label="Current route">
    <dl>
      <dt>route().current()</dt>
      <dd id="current"></dd>
      <dt>route().params</dt>
      <dd id="params"></dd>
    </dl>
  </aside>
</body>
</html>
