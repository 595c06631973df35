@extends('layout')

@section('title', $post->title)

@section('content')
  <p>{{ $post->body }}</p>

  <h2>Comments</h2>
  <ul>
    @forelse ($post->comments as $comment)
      <li>
        <a data-route="posts.comments.show" data-params="{{ json_encode([$post->withoutRelations(), $comment]) }}">{{ $comment->body }}</a>
      </li>
    @empty
      <li>No comments yet.</li>
    @endforelse
  </ul>

  <h2>Edit</h2>
  <form data-route="posts.update" data-params="{{ $post->withoutRelations()->toJson() }}">
    @include('posts.fields')
    <button>Save</button>
  </form>
  <form data-route="posts.destroy" data-params="{{ $post->withoutRelations()->toJson() }}">
    @csrf
    <button class="danger">Delete</button>
  </form>
@endsection
