@extends('layout')

@section('title', 'JSON mode')

@section('content')
  <p>
    This page is served under <code>script-src 'self'</code>, so no inline script runs.
    <code>@@routes(json: true)</code> prints the route table as data, and <code>route()</code> comes from a file.
  </p>
  <p><a data-route="archive" data-params="2025">Posts from 2025</a></p>
@endsection

@section('scripts')
  @routes('blog', json: true)
  @routes('examples', json: true)
  <script src="{{ route('examples.route-script') }}"></script>
  <script type="module" src="{{ asset('blog.js') }}"></script>
@endsection
