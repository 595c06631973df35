@extends('layout')

@section('title', $locale === 'fr' ? 'À propos' : 'About')

@section('content')
  @if ($locale === 'fr')
    <p>Le lien du menu ne précise aucune langue : elle vient de <code>URL::defaults()</code>.</p>
    <p><a data-route="about" data-params='"en"' lang="en">English</a></p>
  @else
    <p>The menu's link names no locale: it comes from <code>URL::defaults()</code>.</p>
    <p><a data-route="about" data-params='"fr"' lang="fr">Français</a></p>
  @endif
@endsection
