@extends('layout')

@section('title', 'Posts')

@section('content')
  @include('posts.list')

  <h2>Write a post</h2>
  <form data-route="posts.store">
    @include('posts.fields', ['post' => null])
    <button>Publish</button>
  </form>
@endsection
