@extends('layout')

@section('title', "A comment on {$post->title}")

@section('content')
  <blockquote>{{ $comment->body }}</blockquote>
  <p><a data-route="posts.show" data-params="{{ $post->toJson() }}">Back to the post</a></p>
@endsection
