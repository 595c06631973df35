@extends('layout')

@section('title', 'Not found')

@section('content')
  <p>There is no page at this address. <a data-route="home">Go to the home page</a>.</p>
@endsection
