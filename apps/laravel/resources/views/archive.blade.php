@extends('layout')

@section('title', $year ? "Archive of {$year}" : 'Archive')

@section('content')
  <nav aria-label="Years">
    <a data-route="archive">All years</a>
    @foreach ($years as $each)
      <a data-route="archive" data-params="{{ $each }}">{{ $each }}</a>
    @endforeach
  </nav>
  @include('posts.list')
@endsection
