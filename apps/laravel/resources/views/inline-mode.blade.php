@extends('layout')

@section('title', 'Inline mode')

@section('content')
  <p>
    The blog's pages hold no route table: the browser keeps it in its cache. Here a plain <code>@@routes</code>
    prints the table and <code>route()</code> into the page, as Ziggy does, with the policy's nonce.
  </p>
  <p><a data-route="archive" data-params="2025">Posts from 2025</a></p>
@endsection

@section('scripts')
  @routes('blog')
  @routes('examples')
  <script type="module" src="{{ asset('blog.js') }}" nonce="{{ Vite::cspNonce() }}"></script>
@endsection
