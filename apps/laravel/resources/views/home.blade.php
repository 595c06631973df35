@extends('layout')

@section('title', 'Laravel routes in JavaScript')

@section('content')
  <p>Every link and form on these pages gets its URL from <code>route()</code> in the browser.</p>
  <p>
    <code>@@routes</code> prints the route table and the function in an inline script, which carries the nonce of
    this response's Content Security Policy.
  </p>
  <p><a data-route="posts.index">Read the posts</a> or <a data-route="examples.config">see the config as JSON</a>.</p>
@endsection
