@extends('layout')

@section('title', 'External mode')

@section('content')
  <p>
    This page holds no route table. <code>@@routes(external: true)</code> prints the request's URL and defaults,
    and the browser keeps the table and <code>route()</code> in its cache. No inline script runs.
  </p>
  <p><a data-route="archive" data-params="2025">Posts from 2025</a></p>
@endsection

@section('scripts')
  @routes(['blog', 'examples'], external: true)
  <script type="module" src="{{ asset('blog.js') }}"></script>
@endsection
